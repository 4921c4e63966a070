// What JupyterLab expects of a prebuilt extension, written out so that there is nothing to build: a container that is
// given JupyterLab's shared modules, and gives back a plugin.
{
  /** @type {Record<string, Record<string, {get(): Promise<() => any>}>>} */
  let shared = {};
  const load = async (/** @type {string} */ name) => (await Object.values(shared[name])[0].get())();
  const code = import("./plugin.js");

  const page = /** @type {any} */ (window);
  page._JUPYTERLAB ??= {};
  page._JUPYTERLAB.steelcalc = {
    init(/** @type {typeof shared} */ modules) {
      shared = modules;
    },
    async get() {
      const [{ plugin }, notebook, apputils, widgets] = await Promise.all([
        code,
        ...["@jupyterlab/notebook", "@jupyterlab/apputils", "@lumino/widgets"].map(load),
      ]);
      return () => plugin({ notebook, apputils, widgets });
    },
  };
}
