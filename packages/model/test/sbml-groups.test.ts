import { expect, it } from "vitest";
import { type Model, writeModel } from "../src/index.js";
import { read } from "./support/reading.js";

const group = (own: string, list: string, ...members: string[]): string =>
  `<group ${own}><listOfMembers ${list}>${members.map((member) => `<member ${member}/>`).join("")}</listOfMembers></group>`;

function sbml(...groups: string[]): string {
  const reactions = ["p", "q", "r"].map((id) => `<reaction id="${id}" metaid="meta_${id}"/>`);
  return `<sbml><model><listOfReactions>${reactions.join("")}</listOfReactions>
    <listOfGroups>${groups.join("")}</listOfGroups></model></sbml>`;
}

const membersOf = ({ groups = [] }: Model): string[] =>
  groups.map(({ members }) =>
    members
      .map(({ id }) => id)
      .sort()
      .join(),
  );

it("takes another group's list for its members, at any depth and in a circle", async () => {
  const { model } = await read(
    sbml(
      group('id="top"', 'id="top_list"', 'idRef="p"', 'idRef="middle_list"'),
      group('id="middle"', 'id="middle_list"', 'metaIdRef="meta_q"', 'metaIdRef="low_list"'),
      group('id="low"', 'metaid="low_list"', 'idRef="r"', 'idRef="middle_list"'),
    ),
  );
  expect(membersOf(model)).toEqual(["p,q,r", "q,r", "q,r"]);
  expect(model.reactions[2].subsystem).toBe("top; middle; low");
  expect(membersOf((await read((await writeModel(model, "sbml")).text)).model)).toEqual(membersOf(model));
});

it("keeps a group as a member by its metaid, and names what it leaves out", async () => {
  const { model, warnings } = await read(
    sbml(
      group('id="top"', "", 'metaIdRef="inner"', 'idRef="gone"'),
      group('name="Inner" metaid="inner"', "", 'idRef="p"'),
    ),
  );
  expect(membersOf(model)).toEqual(["group_1", "p"]);
  expect(warnings).toContainEqual(expect.stringMatching(/^Members of groups.*: gone$/));
});
