import { join } from "node:path";
import { connect, FILESYSTEM, makeRepo, race, report, sourceOf } from "../harness.mjs";

for (const [lines, rounds, target] of [
  [2000, 500, 1],
  [20_000, 100, 0.5],
]) {
  const files = { "a.ts": sourceOf(lines) };
  const [plain, checked, theirs] = [
    makeRepo({ ...files, ".meta-edit/config.json": '{"kind_check": false}' }),
    makeRepo(files),
    makeRepo(files),
  ];
  // Each round changes one limit in the middle of the file to a number that it has not had.
  const changer = () => {
    let limit = lines / 10;
    return () => {
      const old = `total < ${limit} &&`;
      limit += 100_000;
      return [old, `total < ${limit} &&`];
    };
  };
  const ours = async (cwd) => {
    const [{ declare, call }, next] = [await connect(cwd), changer()];
    return async () => {
      const [old, now] = next();
      await declare("edit_boundary_condition", "a.ts");
      await call("apply_edits", { files: [{ file: "a.ts", edits: [{ old, new: now }] }] });
    };
  };
  const [peer, next] = [await connect(theirs, [FILESYSTEM, theirs]), changer()];
  const editFile = () => {
    const [oldText, newText] = next();
    return peer.call("edit_file", { path: join(theirs, "a.ts"), edits: [{ oldText, newText }] });
  };
  const [without, filesystem] = await race(rounds, [await ours(plain), editFile]);
  const [withCheck, beside] = lines === 2000 ? await race(rounds, [await ours(checked), editFile]) : [];
  const size = `${lines.toLocaleString("en")} lines`;
  report(`Declaration and \`apply_edits\`, ${size}`, without, "server-filesystem's `edit_file`", filesystem, target);
  if (withCheck) report("The same with the kind check", withCheck, "server-filesystem's `edit_file`", beside);
}
