/** One small network in each format: `a` is taken up, turned into `b`, and spent on growth. */
import { column, dense, sparse } from "./mat-writer.js";

export const fbc = (version, content) => `<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
  xmlns:f="http://www.sbml.org/sbml/level3/version1/fbc/version${version}">
<model id="toy" name="A toy">
<listOfCompartments><compartment id="c" name="cytosol"/></listOfCompartments>
<listOfSpecies>
<species id="M_a" name="β-alanine" compartment="c" f:charge="-1" f:chemicalFormula="C3H6NO2"/>
<species id="M_b" compartment="c"/>
</listOfSpecies>
${content}
</model></sbml>`;

const side = (list, species, amount = 1) =>
  `<listOf${list}><speciesReference species="${species}" stoichiometry="${amount}"/></listOf${list}>`;

const OBJECTIVE = `<f:listOfObjectives f:activeObjective="growth"><f:objective f:id="growth" f:type="maximize">
<f:listOfFluxObjectives><f:fluxObjective f:reaction="R_grow" f:coefficient="1"/></f:listOfFluxObjectives>
</f:objective></f:listOfObjectives>`;

export const FBC2 = fbc(
  2,
  `<listOfParameters>
<parameter id="uptake" value="-10"/><parameter id="zero" value="0"/><parameter id="none" value="INF"/>
</listOfParameters>
<listOfReactions>
<reaction id="R_EX_a" f:lowerFluxBound="uptake" f:upperFluxBound="zero">${side("Reactants", "M_a")}</reaction>
<reaction id="R_turn" metaid="m1" sboTerm="SBO:0000176" f:lowerFluxBound="zero" f:upperFluxBound="none">
<notes><body><p>Confidence: <b>4</b></p><p>Seen in vitro</p></body></notes>
<annotation><rdf:RDF><rdf:Description><bqbiol:is><rdf:Bag>
<rdf:li rdf:resource="http://identifiers.org/ec-code/1.1.1.1"/><rdf:li rdf:resource="urn:miriam:ec-code:1.1.1.2"/>
<rdf:li rdf:resource="https://identifiers.org/RHEA:1234"/>
</rdf:Bag></bqbiol:is></rdf:Description></rdf:RDF></annotation>
${side("Reactants", "M_a", 2)}${side("Products", "M_b", 0.5)}
<f:geneProductAssociation><f:or><f:geneProductRef f:geneProduct="G_g1"/><f:and>
<f:geneProductRef f:geneProduct="G_g2"/><f:geneProductRef f:geneProduct="G_g3__46__1"/>
</f:and></f:or></f:geneProductAssociation>
</reaction>
<reaction id="R_grow" f:lowerFluxBound="zero" f:upperFluxBound="none">${side("Reactants", "M_b")}</reaction>
</listOfReactions>
${OBJECTIVE}
<f:listOfGeneProducts>
<f:geneProduct f:id="G_g1" f:label="adhE"/><f:geneProduct f:id="G_g2" f:label="g2"/><f:geneProduct f:id="G_g3__46__1"/>
</f:listOfGeneProducts>
<g:listOfGroups>
<g:group g:name="Core"><g:listOfMembers><g:member g:metaIdRef="m1"/><g:member g:idRef="R_grow"/></g:listOfMembers></g:group>
<g:group g:name="Growth"><g:listOfMembers><g:member g:idRef="R_grow"/></g:listOfMembers></g:group>
</g:listOfGroups>`,
);

const fluxBound = (reaction, operation, value) =>
  `<f:fluxBound f:reaction="${reaction}" f:operation="${operation}" f:value="${value}"/>`;

export const FBC1 = fbc(
  1,
  `<annotation><listOfGeneAssociations><geneAssociation reaction="R_turn">
<and><gene reference="g1"/><gene reference="g2"/></and>
</geneAssociation></listOfGeneAssociations></annotation>
<listOfReactions>
<reaction id="R_EX_a">${side("Reactants", "M_a")}</reaction>
<reaction id="R_turn">${side("Reactants", "M_a", 2)}${side("Products", "M_b", 0.5)}</reaction>
<reaction id="R_grow">${side("Reactants", "M_b")}</reaction>
</listOfReactions>
<f:listOfFluxBounds>
${fluxBound("R_EX_a", "greaterEqual", -10)}${fluxBound("R_EX_a", "greaterEqual", -20)}${fluxBound("R_EX_a", "lessEqual", 0)}
${["R_turn", "R_grow"].map((id) => fluxBound(id, "greaterEqual", 0) + fluxBound(id, "lessEqual", "INF")).join("")}
</f:listOfFluxBounds>
${OBJECTIVE}`,
);

const law = (lower, upper, weight) => `<kineticLaw><listOfParameters>
<parameter id="LOWER_BOUND" value=" ${lower}"/><parameter id="ub1" name="UPPER_BOUND" value="${upper}"/>
<parameter id="OBJECTIVE_COEFFICIENT" value="${weight}"/>
</listOfParameters></kineticLaw>`;

export const LEVEL2 = `<sbml xmlns="http://www.sbml.org/sbml/level2" level="2" version="1"><model id="toy">
<listOfSpecies>
<species id="M_a" compartment="c"><notes><html:p>FORMULA: C3H6NO2</html:p><html:p>CHARGE: -1</html:p></notes></species>
<species id="M_a_b" compartment="c" boundaryCondition="true"/>
<species id="M_b" compartment="c"/>
</listOfSpecies>
<listOfReactions>
<reaction id="R_EX_a">${side("Reactants", "M_a")}${side("Products", "M_a_b")}${law(-10, 0, 0)}</reaction>
<reaction id="R_turn" reversible="false">
<notes><html:p>GENE_ASSOCIATION: (g1 and g2)</html:p><html:p>SUBSYSTEM: Core</html:p></notes>
${side("Reactants", "M_a", 2)}${side("Products", "M_b", 0.5)}${law(0, "INF", 0)}
</reaction>
<reaction id="R_grow" reversible="false">${side("Reactants", "M_b")}${law(0, "INF", 1)}</reaction>
</listOfReactions>
</model></sbml>`;

export const MAT_FIELDS = {
  S: sparse([
    [-1, -2, 0],
    [0, 0.5, -1],
  ]),
  mets: ["a", "b"],
  rxns: ["EX_a", "turn", "grow"],
  lb: column([-10, 0, 0], "Int16"),
  ub: dense([[0, Infinity, Infinity]]),
  c: column([0, 0, 1], "Uint8"),
};

export const MPS = `NAME toy
OBJSENSE
 MAX
ROWS
 N growth
 E a
 E b
COLUMNS
 EX_a a -1
 turn a -2 b 0.5
 grow growth 1 b -1
BOUNDS
 LO set EX_a -10
 UP set EX_a 0
ENDATA
`;

export const TOY = {
  sense: "maximize",
  rows: [
    ["a", 0, 0],
    ["b", 0, 0],
  ],
  columns: [
    ["EX_a", -10, 0, 0, { a: -1 }],
    ["turn", 0, Infinity, 0, { a: -2, b: 0.5 }],
    ["grow", 0, Infinity, 1, { b: -1 }],
  ],
  constraints: [],
};
