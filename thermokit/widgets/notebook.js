// @ts-check
// Connects view.js to a Jupyter kernel, through anywidget.
import { mount } from "./view.js";

// With no kernel, JupyterLab's Run All Cells starts one, erases the outputs and runs one cell only.
const STOPPED = document.body.dataset.voila
  ? tr("Python was restarted or stopped, so these controls are off. To use them, reload the page.")
  : tr("Python was restarted or stopped, so these controls are off. To use them, choose Kernel ▸ Restart Kernel and Run All Cells.");
const UNREACHABLE = tr("The connection to Python is lost, so these controls are off until it is back.");

/**
 * If this module takes over two seconds to load, as it can during Run All on a slow computer,
 * anywidget draws the widget but drops every message from Python. Then we read them ourselves.
 * @param {any} model
 */
async function recoverFromSlowLoading(model) {
  const widget = await model.widget_manager?.get_model(model.get("own_id"));
  if (!widget?.comm) return;
  try {
    await widget._handle_comm_msg?.({ content: { data: {} } }); // an empty message changes nothing
  } catch {
    widget.comm.on_msg((/** @type {any} */ { content: { data } }) => {
      if (data.method === "update") widget.set_state(data.state);
    });
    widget.comm.send({ method: "request_state" }); // a view may have been dropped already
  }
}

export default () => {
  /** Why Python cannot answer, or "" if it can. */
  let silence = "";
  /** @type {Set<ReturnType<typeof mount>>} */
  const pages = new Set();

  return {
    /** @param {{model: any}} context */
    initialize({ model }) {
      // Not awaited, because anywidget holds back all messages until this function has returned.
      recoverFromSlowLoading(model);
      /** @param {string} reason */
      const tell = (reason) => {
        if (silence !== STOPPED) silence = reason;
        for (const page of pages) page.disable(silence);
      };
      // The widget manager reports a restart, but neither a shutdown nor a crash.
      const kernel = model.widget_manager?.kernel;
      const stop = () => tell(STOPPED);
      const check = () => {
        if (/restarting|terminating|dead/.test(kernel.status)) stop();
        else tell(kernel.connectionStatus === "connected" ? "" : UNREACHABLE);
      };
      const links = [
        [kernel?.disposed, stop],
        [kernel?.statusChanged, check],
        [kernel?.connectionStatusChanged, check],
      ];
      for (const [signal, slot] of links) signal?.connect(slot);
      return () => links.forEach(([signal, slot]) => signal?.disconnect(slot));
    },

    /** @param {{model: any, el: HTMLElement}} context */
    render({ model, el }) {
      const notebook = model.widget_manager?.context?.path ?? location.pathname;
      const page = mount(el, (request) => model.send(request), notebook);
      // JupyterLab would take the arrow keys, Enter and letters as commands for the cell.
      el.addEventListener("keydown", (event) => {
        const runsCell = event.key === "Enter" && event.shiftKey;
        if (!(event.ctrlKey || event.metaKey || runsCell)) event.stopPropagation();
      });
      const receive = () => page.receive(model.get("view"));
      model.on("change:view", receive);
      receive();
      page.disable(silence);
      pages.add(page);
      return () => pages.delete(page);
    },
  };
};
