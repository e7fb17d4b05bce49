/** SBML's groups package. A reaction's groups are its subsystem; what that does not tell is kept beside it. */
import type { Group, GroupMember, Model } from "../core/model.js";
import type { Warnings } from "../core/warnings.js";
import { MAX_ITEMS } from "../files/limits.js";
import { childOf, listOf, type XmlElement } from "../files/xml.js";
import { faultAt, optional } from "./attributes.js";
import { describedOf } from "./described.js";
import type { SbmlDocument } from "./document.js";
import { decodeId, encodeBareId, encodeId } from "./ids.js";
import type { Markup } from "./markup.js";

const SUBSYSTEM_TERM = "SBO:0000633";
const SEPARATOR = "; ";
const PREFIXES = { reaction: "R_", metabolite: "M_", gene: "G_" };
const KINDS = ["partonomy", "classification", "collection"];

/** What a member points at: one thing, or the element of a group whose list it names, and so all its members. */
type Target = GroupMember | XmlElement;

/** `memberFor` tells what an SBML id stands for, but for the ids of groups and of their lists. */
export function readGroups(
  { model, metaids }: SbmlDocument,
  memberFor: (sid: string) => GroupMember | undefined,
  warnings: Warnings,
): Group[] {
  const elements = listOf(model, "listOfGroups");
  const groups = numbered(
    elements.map((element) => ({
      ...describedOf(element, decodeId(optional(element, "id") ?? "", "")),
      kind: optional(element, "kind") ?? "collection",
      members: [],
    })),
  );
  const own = new Map<string, Target>();
  const register = (element: XmlElement | undefined, target: Target): void => {
    for (const key of ["id", "metaid"]) {
      const name = element && optional(element, key);
      if (name) own.set(`${key} ${name}`, target);
    }
  };
  for (const [index, element] of elements.entries()) {
    if (groups[index].id !== "") register(element, { kind: "group", id: groups[index].id });
    register(childOf(element, "listOfMembers"), element);
  }
  const targetOf = (member: XmlElement): Target | undefined => {
    const metaid = optional(member, "metaIdRef") ?? "";
    const sid = optional(member, "idRef") ?? metaids.get(metaid) ?? "";
    const target = memberFor(sid) ?? own.get(`id ${sid}`) ?? own.get(`metaid ${metaid}`);
    if (!target)
      warnings.add(
        "Members of groups that are no reaction, species, gene, compartment or group were left out",
        sid || metaid,
      );
    return target;
  };
  let count = 0;
  const membersOf = (group: XmlElement): GroupMember[] => {
    const members = new Map<string, GroupMember>();
    // The set grows as it is walked, and so ends even if lists point at each other.
    const sources = new Set([group]);
    for (const source of sources) {
      for (const target of listOf(source, "listOfMembers").map(targetOf)) {
        if (++count > MAX_ITEMS) throw faultAt(group, `the groups have more than ${MAX_ITEMS} members`);
        if (target && "kind" in target) members.set(`${target.kind} ${target.id}`, target);
        else if (target) sources.add(target);
      }
    }
    return [...members.values()];
  };
  return groups.map((group, index) => ({ ...group, members: membersOf(elements[index]) }));
}

/** Gives an id to each group that has only a name. With neither, an id would pass for a subsystem's name. */
function numbered(groups: readonly Group[]): Group[] {
  const used = new Set(groups.map(({ id }) => id));
  let count = 0;
  return groups.map((group) => {
    if (group.id !== "" || !group.name) return group;
    do count++;
    while (used.has(`group_${count}`));
    return { ...group, id: `group_${count}` };
  });
}

/** By reaction id. */
export function subsystemsOf(groups: readonly Group[]): Map<string, string> {
  const names = new Map<string, Set<string>>();
  for (const group of groups.filter(titleOf)) {
    for (const { kind, id } of group.members) {
      if (kind === "reaction") names.set(id, (names.get(id) ?? new Set<string>()).add(titleOf(group)));
    }
  }
  return new Map(Array.from(names, ([id, all]) => [id, [...all].join(SEPARATOR)]));
}

function titleOf({ name, id }: Group): string {
  return name || id;
}

/** Whether the groups are just what we would write for the subsystems. */
export function areOnlySubsystems(groups: readonly Group[]): boolean {
  const members = groups.flatMap((group) => group.members);
  const isPlain = ({ id, kind, notes, annotation = {} }: Group): boolean =>
    /^group_\d+$/.test(id) &&
    kind === "partonomy" &&
    !notes &&
    String(Object.values(annotation)) === SUBSYSTEM_TERM;
  const reactions = new Set(members.flatMap(({ kind, id }) => (kind === "reaction" ? id : [])));
  return groups.every(isPlain) && reactions.size === members.length;
}

/** The model's groups, with the reactions that they still describe, and a group for each other subsystem. */
function currentGroups({ groups = [], reactions }: Model): Group[] {
  const stated = subsystemsOf(groups);
  const others = new Map<string, GroupMember[]>();
  const moved = new Set<string>();
  for (const { id, subsystem } of reactions) {
    if (subsystem === stated.get(id)) continue;
    moved.add(id);
    if (subsystem && !others.has(subsystem)) others.set(subsystem, []);
    others.get(subsystem ?? "")?.push({ kind: "reaction", id });
  }
  const kept = groups.map((group) => {
    const staying = group.members.filter(({ kind, id }) => kind !== "reaction" || !moved.has(id));
    const joining = others.get(titleOf(group)) ?? [];
    others.delete(titleOf(group));
    return { ...group, members: [...staying, ...joining] };
  });
  const annotation = { sbo: SUBSYSTEM_TERM };
  return [
    ...kept,
    ...Array.from(others, ([name, members]) => ({ id: "", name, kind: "partonomy", annotation, members })),
  ];
}

/** `compartments` has the SBML id of each compartment, and `taken` all the ids without a prefix. */
export function writeGroups(
  model: Model,
  compartments: ReadonlyMap<string | undefined, string>,
  taken: Set<string>,
  xml: Markup,
): void {
  const groups = numbered(currentGroups(model));
  const sids = groups.map(({ id }) =>
    /^(?:group_\d+)?$/.test(id) ? id || undefined : encodeBareId(id, taken),
  );
  const references = new Map<string, string | undefined>();
  const items = { reaction: model.reactions, metabolite: model.metabolites, gene: model.genes };
  for (const kind of ["reaction", "metabolite", "gene"] as const) {
    for (const { id } of items[kind]) references.set(`${kind} ${id}`, encodeId(id, PREFIXES[kind]));
  }
  for (const [id, sid] of compartments) references.set(`compartment ${id}`, sid);
  for (const [index, { id }] of groups.entries()) references.set(`group ${id}`, sids[index]);
  xml.list("groups:listOfGroups", groups, (group, index) => {
    const kind = KINDS.includes(group.kind) ? group.kind : "collection";
    const attributes = { "groups:id": sids[index], "groups:name": group.name, "groups:kind": kind };
    const members = group.members.flatMap((member) => references.get(`${member.kind} ${member.id}`) ?? []);
    xml.described("groups:group", group, sids[index] ?? `group.${index}`, attributes, () =>
      xml.list("groups:listOfMembers", members, (sid) =>
        xml.element("groups:member", { "groups:idRef": sid }),
      ),
    );
  });
}
