"""What other people's widgets showed, from the state that a notebook may save of them."""

from collections.abc import Iterator
from html import escape
from typing import Any

from steelcalc.i18n import _
from steelcalc.report.cells import output_of

VIEW = "application/vnd.jupyter.widget-view+json"
_STATE = "application/vnd.jupyter.widget-state+json"
_MOST = 1000

Models = dict[str, Any]
Part = dict[str, Any] | str
"""An output, or the notice that stands for one."""


def models_of(metadata: Any) -> Models:
    """From what a notebook's metadata has under ``widgets``. Colab saves them with no ``state`` around them."""
    saved = metadata.get(_STATE) if isinstance(metadata, dict) else None
    models = saved.get("state", saved) if isinstance(saved, dict) else None
    return models if isinstance(models, dict) else {}


def is_saved(view: Any, models: Models) -> bool:
    """Whether its state is there, and is of one of Jupyter's own widgets."""
    model = models.get(str(view.get("model_id"))) if isinstance(view, dict) else None
    return isinstance(model, dict) and str(model.get("model_module")).startswith("@jupyter-widgets/")


def _shown_as(mime: str, content: str) -> Part:
    return output_of({"output_type": "display_data", "data": {mime: content}})


def _value(name: str, state: dict[str, Any]) -> str:
    """A control's value, as HTML."""
    value, index = state.get("value"), state.get("index")
    if name.startswith("HTML"):
        return str(value or "")
    if "_options_labels" in state:
        places = index if isinstance(index, list) else [] if index is None else [index]
        value = [state["_options_labels"][place] for place in places]
    elif name in ("Checkbox", "ToggleButton", "Valid"):
        value = "☑" if value else "☐"
    elif value is None:
        value = 0 if name.endswith(("Slider", "Progress", "IntText", "FloatText")) else ""
    values = value if isinstance(value, list) else [value]
    return escape(", ".join(f"{each:.12g}" if isinstance(each, float) else str(each) for each in values))


def _parts(id: str, models: Models, seen: list[str]) -> Iterator[Part]:
    if id in seen or len(seen) > _MOST or not is_saved({"model_id": id}, models):
        yield _("A widget stands here. Its values are not saved, so it cannot be shown.")
        return
    seen.append(id)
    model = models[id]
    name, state = model["model_name"].removesuffix("Model"), model["state"]
    if name == "Output":
        for output in map(output_of, state.get("outputs", ())):
            inner = output["data"].get(VIEW)
            yield from _parts(inner["model_id"], models, seen) if is_saved(inner, models) else [output]
    elif "children" in state or name.endswith("Box"):
        titles = iter(state.get("titles") or ())
        for child in state.get("children", ()):
            if title := next(titles, ""):
                yield _shown_as("text/html", f"<b>{escape(title)}</b>")
            yield from _parts(child.removeprefix("IPY_MODEL_"), models, seen)
    elif name == "Image" and model.get("buffers"):
        yield _shown_as("image/png", model["buffers"][0]["data"])
    elif name in ("Image", "Audio", "Video", "Password", "FileUpload", "Controller"):
        yield _("An output of the type {kind} cannot be shown.").format(kind=name)
    else:
        label, value = escape(state.get("description", "")), _value(name, state)
        yield _shown_as("text/html", f"{label.rstrip(': ')}: {value}" if label and value else label or value)


def shown(view: Any, models: Models) -> list[Part]:
    try:
        return list(_parts(str(view["model_id"]), models, []))
    except (KeyError, IndexError, TypeError, AttributeError, ValueError, RecursionError):
        return [_("A widget stands here. Its values are not saved, so it cannot be shown.")]
