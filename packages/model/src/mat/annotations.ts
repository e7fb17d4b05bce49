/** The fields of the COBRA Toolbox and of RAVEN that hold identifiers, under the database names of COBRApy. */
import { gatherAnnotation } from "../core/annotation.js";
import type { Annotation } from "../core/model.js";
import type { MatArray } from "./array.js";
import type { Extent, Fields } from "./fields.js";

export const DATABASES = {
  met: {
    metBiGGID: "bigg.metabolite",
    metBioCycID: "biocyc",
    metCasNumber: "cas",
    metChEBIID: "chebi",
    metEnviPathID: "envipath",
    metHMDBID: "hmdb",
    metInChIString: "inchi",
    inchis: "inchi",
    metKEGGID: "kegg.compound",
    metKEGGDrugID: "kegg.drug",
    metKEGGGlycanID: "kegg.glycan",
    metLIPIDMAPSID: "lipidmaps",
    metMetaNetXID: "metanetx.chemical",
    metPubChemID: "pubchem.compound",
    metPubChemSubstance: "pubchem.substance",
    metReactomeID: "reactome",
    metSABIORKID: "sabiork.compound",
    metSBOTerms: "sbo",
    metSEEDID: "seed.compound",
    metSLMID: "slm",
    metSmiles: "SMILES",
    metUniPathway: "unipathway.compound",
  },
  rxn: {
    rxnBiGGID: "bigg.reaction",
    rxnBioCycID: "biocyc",
    rxnBRENDAID: "brenda",
    rxnECNumbers: "ec-code",
    eccodes: "ec-code",
    rxnKEGGID: "kegg.reaction",
    rxnKEGGPathways: "kegg.pathway",
    rxnMetaNetXID: "metanetx.reaction",
    rxnReactomeID: "reactome",
    rxnRheaID: "rhea",
    rxnSABIORKID: "sabiork.reaction",
    rxnSBOTerms: "sbo",
    rxnSEEDID: "seed.reaction",
  },
  gene: {
    geneASAPID: "asap",
    geneCCDSID: "ccds",
    geneEcoGeneID: "ecogene",
    geneEntrezID: "ncbigene",
    geneHPRDID: "hprd",
    geneKEGGID: "kegg.gene",
    geneNCBIProteinID: "ncbiprotein",
    geneRefSeqID: "refseq",
    geneSBOTerms: "sbo",
    geneUniprotID: "uniprot",
  },
};

export const NOTES = {
  met: { metNotes: "NOTES" },
  rxn: { rxnNotes: "NOTES", rxnReferences: "References", rxnConfidenceScores: "Confidence Level" },
};

/** A structure is one identifier, whatever punctuation it has. */
const STRUCTURES = new Set(["inchi", "SMILES"]);

/** The annotation of each metabolite, reaction or gene. */
export function annotationsOf(
  fields: Fields,
  kind: keyof typeof DATABASES,
  extent: Extent,
): (Annotation | undefined)[] {
  const pairs = Array.from({ length: extent.count }, (): [string, string][] => []);
  for (const [name, database] of Object.entries(DATABASES[kind])) {
    for (const [index, text = ""] of fields.labels(name, extent).entries()) {
      for (const identifier of STRUCTURES.has(database) ? [text] : text.split(/;|,\s|\sor\s/)) {
        if (identifier.trim() !== "") pairs[index].push([database, identifier.trim()]);
      }
    }
  }
  const name = `${kind}Miriams`;
  const miriams = fields.get(name);
  const listed =
    miriams?.kind === "cell" && miriams.size === extent.count
      ? fields.tolerantly(name, () => miriams.cells().map(miriamPairs))
      : undefined;
  return pairs.map((own, index) => {
    const all = [...own, ...(listed?.[index] ?? [])];
    return all.length > 0 ? gatherAnnotation(all) : undefined;
  });
}

/** RAVEN keeps a struct for each item, with a list of databases and a list of identifiers. */
function miriamPairs(cell: MatArray): [string, string][] {
  const struct = cell.kind === "struct" ? cell.fields() : undefined;
  const [databases = [], identifiers = []] = ["name", "value"].map((name) => struct?.get(name)?.words());
  return databases.length === identifiers.length
    ? databases.map((database, index) => [database, identifiers[index]])
    : [];
}
