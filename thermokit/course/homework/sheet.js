// @ts-check
// Keeps what is typed on a sheet, and saves it as the file that `thermokit mark` reads.

const form = /** @type {HTMLElement} */ (document.querySelector(".hand-in"));
const told = /** @type {HTMLElement} */ (form.querySelector("[role=status]"));
const button = /** @type {HTMLButtonElement} */ (form.querySelector("button"));
const inputs = [...document.querySelectorAll("input")];
const nameBox = inputs.find((input) => input.name === "student");
const { title, sheet, student, studentId, email, file } = form.dataset;
const NOT_KEPT = tr("This browser does not keep what you type here. Save your answers before you leave.");
let unsaved = tr("Your answers stay in this browser while you work.");

/** Each box has its own entry, so two windows do not overwrite each other. @param {HTMLInputElement} input */
function keyOf(input) {
  return `thermokit-sheet ${sheet} ${input.closest("article")?.dataset.code} ${input.name}`;
}

function restore() {
  try {
    for (const input of inputs) {
      const kept = localStorage.getItem(keyOf(input));
      if (kept === null) continue;
      if (input.type === "radio") input.checked = input.value === kept;
      else input.value = kept;
    }
  } catch {
    unsaved = NOT_KEPT;
  }
  told.textContent = unsaved;
}

/** @param {HTMLInputElement} input */
function keep(input) {
  try {
    localStorage.setItem(keyOf(input), input.value);
  } catch {
    unsaved = NOT_KEPT;
  }
  told.textContent = unsaved;
}

function save() {
  if (nameBox && !nameBox.reportValidity()) return;
  const boxes = inputs.filter((input) => input !== nameBox);
  const filled = boxes.filter((box) => (box.type === "radio" ? box.checked : box.value.trim()));
  const problems = [...document.querySelectorAll("article")].map((article) => {
    const own = filled.filter((box) => article.contains(box));
    const answers = Object.fromEntries(own.map((box) => [box.name.split(" ")[1], box.value]));
    return [article.dataset.problem, { data: article.dataset.code, answers }];
  });
  const content = {
    format: "thermokit-answers",
    version: 1,
    title,
    sheet: Number(sheet),
    student: nameBox?.value ?? student,
    student_id: studentId,
    email,
    saved: new Date().toISOString(),
    problems: Object.fromEntries(problems),
  };
  const href = URL.createObjectURL(new Blob([JSON.stringify(content, null, 1)], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: file }).click();
  const asked = new Set(boxes.map((box) => box.name)).size;
  told.textContent = trN(
    "Saved {filled} of {n} answer as {file}, in your downloads. Hand in that file.",
    "Saved {filled} of {n} answers as {file}, in your downloads. Hand in that file.",
    asked,
    { filled: filled.length, file: String(file) },
  );
  if (unsaved !== NOT_KEPT) unsaved = tr("You have changed an answer. Save again, and hand in the newest file.");
}

for (const input of inputs) input.addEventListener("input", () => keep(input));
addEventListener("storage", restore);
button.addEventListener("click", save);
button.disabled = false;
restore();
