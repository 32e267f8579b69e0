import { path, randomId, request } from "../core/api.js";
import { el, keyedRows, setAttributes, setText } from "../core/dom.js";
import { capitalised, clock, counted, dateAndClock, duration } from "../core/format.js";
import { canResume, state } from "../core/state.js";
import { badge } from "../widgets/badge.js";
import { button } from "../widgets/button.js";
import { confirmFirst } from "../widgets/dialog.js";
import { choiceBox, field } from "../widgets/field.js";
import { icon } from "../widgets/icons.js";
import { emptyState, panel } from "../widgets/panel.js";
import { CHECK_PATIENCE_MS } from "./check.js";

/** @typedef {import("../core/types.js").Job} Job */

/** The job that runs, whoever started it, or else the last one. */
export function jobPanel() {
  /** @type {Job | undefined} */
  let job;
  /** @type {Map<string, string>} each job's state at the last look */
  let seen = new Map();
  const picker = field("Job to show", choiceBox(), { unseen: true });
  const showChoices = keyedRows(picker.control, (/** @type {Job} */ each) => each.id, jobOption);
  /** @type {(label: string, shape: import("../widgets/icons.js").IconName, act: (job: Job) => unknown) => ReturnType<typeof button>} */
  const control = (label, shape, act) =>
    button({ label, icon: shape, role: "operator", onPress: () => job && act(job) });
  const pause = control("Pause", "pause", ({ id }) => request("POST", path`/jobs/${id}/pause`));
  const resume = control("Resume", "play", confirmResume);
  const abort = control("Abort", "close", confirmAbort);
  const progress = jobProgress();
  const empty = emptyState("production");

  picker.control.addEventListener("change", () => {
    job = state.lists.jobs?.find(({ id }) => id === picker.control.value);
    render();
  });

  function render() {
    const jobs = state.lists.jobs ?? [];
    const current = jobs.find(({ id }) => id === job?.id);
    const begun = jobs.findLast((each) => each.state === "running" && seen.get(each.id) !== "running");
    // A short job may be over when it is first seen.
    const added = jobs.findLast(({ id }) => !seen.has(id));
    job = current?.state === "running" ? current : (begun ?? added ?? current ?? jobs.at(-1));
    seen = new Map(jobs.map((each) => [each.id, each.state]));

    const choices = jobs.filter((each) => each === job || each.state === "running" || canResume(each));
    showChoices(choices);
    picker.node.hidden = choices.length < 2;
    if (picker.control.value !== job?.id) picker.control.value = job?.id ?? "";
    progress.node.hidden = !job;
    if (job) progress.show(job);
    if (state.lists.jobs) empty.show(!job && "No job has run yet", "A job shows here, wherever it is started.");
    else empty.show("Jobs are not known");

    const runs = job?.state === "running";
    const rests = job && canResume(job);
    pause.block(!runs ? "No job is running." : job?.dryRun && "A dry run cannot be resumed; abort it.");
    resume.block(!rests ? "There is no job to resume." : whyUndecided(job));
    abort.block(!runs && !rests && "There is no job to abort.");
  }

  return {
    node: panel("job live", "Job", [picker.node, pause.node, resume.node, abort.node], progress.node, empty.node),
    render,
  };
}

/** @param {Job | undefined} job */
function whyUndecided(job) {
  const part = state.lists.unresolved?.find((each) => each.job === job?.id);
  return part && `Decide about part ${part.id} first.`;
}

function jobOption() {
  const node = el("option");
  return {
    node,
    /** @param {Job} job */
    show({ id, recipe, started, state: now }) {
      setAttributes(node, { value: id });
      setText(node, `${clock(started).slice(0, 5)} ${recipe}, ${now}`);
    },
  };
}

function jobProgress() {
  const [recipe, origin, step] = [el("strong", "clipped"), el("span", "muted clipped"), el("p", "job-step")];
  const status = badge();
  const bar = el("progress", { "aria-label": "Parts done" });
  const [done, cycle, left] = [el("dd"), el("dd"), el("dd")];
  const doneName = el("dt", "muted");
  const figures = el(
    "dl",
    "figures",
    el("div", "", doneName, done),
    el("div", "", el("dt", "muted", "Cycle time"), cycle),
    el("div", "", el("dt", "muted", "Time left"), left),
  );
  return {
    node: el("div", "job-body", el("div", "job-title", recipe, origin, status.node), figures, bar, step),
    /** @param {Job} job */
    show(job) {
      setText(recipe, job.dryRun ? `${job.recipe} (dry run)` : job.recipe);
      setText(origin, `${job.user}, ${dateAndClock(job.started)}`);
      status.show(state.live ? job.state : "not live");
      setText(doneName, job.dryRun ? "Traced" : job.marked < job.done ? `Done (${job.marked} marked)` : "Marked");
      setText(done, `${job.done} of ${job.parts}`);
      setText(cycle, duration(job.cycleMs));
      setText(left, duration(job.leftMs));
      setAttributes(bar, { max: job.parts, value: job.done, "data-running": job.state === "running" });
      setText(step, whatNow(job));
    },
  };
}

/** @param {Job} job */
function whatNow({ state: now, step, message, done, parts, marked, dryRun }) {
  if (now === "running") {
    return [step && `Part ${Math.min(done + 1, parts)}: ${step}`, capitalised(message)].filter(Boolean).join("\n");
  }
  if (now !== "done") return capitalised(message);
  return dryRun ? "Nothing was marked or recorded." : `Finished, with ${counted(marked, "part")} marked.`;
}

/** @param {Job} job */
function confirmResume({ id, recipe, done, parts }) {
  const key = randomId();
  const advice = "The next row starts from its first step, and marks whatever is in the cell.";
  const warning = el("p", "", el("strong", "", "Take out any part that carries a mark. "), advice);
  const content =
    done < parts
      ? [el("div", "callout", icon("warning"), warning), el("p", "", `The job goes on at row ${done + 1} of ${parts}.`)]
      : [el("p", "", "No row is left, so this only closes the job.")];
  confirmFirst(`Resume ${recipe}?`, content, {
    label: "No marked part is in: resume",
    role: "operator",
    onPress: () => request("POST", path`/jobs/${id}/resume`, { key, patienceMs: CHECK_PATIENCE_MS }),
  });
}

/** @param {Job} job */
function confirmAbort({ id, recipe, state: now }) {
  const when = now === "running" ? "It ends after the part in hand; to halt the machine now, press Stop. " : "";
  confirmFirst(`Abort ${recipe}?`, [el("p", "", `${when}An aborted job cannot be resumed.`)], {
    label: "Abort the job",
    kind: "danger",
    role: "operator",
    onPress: () => request("POST", path`/jobs/${id}/abort`),
  });
}
