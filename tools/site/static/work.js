// Taking a notebook out of this browser, and bringing one in.

const DESKTOP = { name: "python3", display_name: "Python 3 (ipykernel)", language: "python" };

/** Panels wake one after another, and only then have their latest work. A cell that never ends is not waited for. */
export function atRest({ sessionContext: session }) {
  return new Promise((done) => {
    let timer;
    const wait = () => {
      clearTimeout(timer);
      timer = setTimeout(finish, session.session?.kernel?.status === "busy" ? 10_000 : 600);
    };
    const finish = () => done(session.statusChanged.disconnect(wait));
    session.statusChanged.connect(wait);
    wait();
  });
}

export async function download(panel) {
  await atRest(panel);
  const notebook = panel.model.toJSON();
  notebook.metadata = { ...notebook.metadata, kernelspec: DESKTOP };
  const href = URL.createObjectURL(new Blob([JSON.stringify(notebook, null, 1)], { type: "application/x-ipynb+json" }));
  Object.assign(document.createElement("a"), { href, download: panel.context.path.split("/").pop() }).click();
}

/** Store a notebook in a folder, under a name that no file has yet. Returns its path, or null if it is no notebook. */
export async function upload(contents, folder, file) {
  const content = await new Response(file).json().catch(() => null);
  if (!Array.isArray(content?.cells) || content.nbformat !== 4) return null;
  const taken = (await contents.get(folder, { content: true })).content.map((each) => each.name);
  const stem = file.name.replace(/(\.ipynb)?(\.json|\.txt)?$/i, "").replaceAll(":", "-");
  let name = `${stem}.ipynb`;
  for (let copy = 2; taken.includes(name); copy++) name = `${stem}-${copy}.ipynb`;
  const path = folder ? `${folder}/${name}` : name;
  await contents.save(path, { type: "notebook", format: "json", content });
  return path;
}
