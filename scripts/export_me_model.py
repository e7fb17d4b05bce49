#!/usr/bin/env python3
"""Write a COBRApy-style model, whose numbers may be SymPy expressions in the growth rate, as JSON for `me`.

From a pickle, in the Python environment that made it (loading a pickle runs code, so use only your own):

    python export_me_model.py model.pkl model.json

From a model that is already loaded:

    from export_me_model import export_model
    export_model(model, "model.json")

It serves COBRAme, coralME and plain COBRApy models, and needs only SymPy. The work is done by
python/me_toolbox/export.py, so a copy of this script elsewhere needs that file beside it, or the package installed.
"""
import argparse
import gzip
import importlib.util
import os
import pickle
import sys


def load_exporter():
    """By its path where possible, since the rest of the package needs a newer COBRApy than COBRAme has."""
    here = os.path.dirname(os.path.realpath(__file__))
    for folder in (os.path.join(here, "..", "python", "me_toolbox"), here):
        path = os.path.join(folder, "export.py")
        if os.path.exists(path):
            spec = importlib.util.spec_from_file_location("me_toolbox_export", path)
            module = importlib.util.module_from_spec(spec)
            spec.loader.exec_module(module)
            return module
    return importlib.import_module("me_toolbox.export")


exporter = load_exporter()
ExportError, export_model, model_json = exporter.ExportError, exporter.export_model, exporter.model_json


def load_pickle(path):
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        try:
            model = pickle.load(file)
        except ImportError as error:
            raise ExportError("{}: {}; run this where the model was made".format(path, error))
        except (pickle.UnpicklingError, EOFError) as error:
            raise ExportError("{} is not a whole pickle: {}".format(path, error))
    if not hasattr(model, "reactions"):
        raise ExportError("{} holds a {}, not a model".format(path, type(model).__name__))
    return model


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pickle", help="a pickled model, gzipped or not")
    parser.add_argument("json", help="the file to write")
    arguments = parser.parse_args()
    try:
        if os.path.exists(arguments.json) and os.path.samefile(arguments.pickle, arguments.json):
            raise ExportError("the output would overwrite the pickle")
        export_model(load_pickle(arguments.pickle), arguments.json)
    except (ExportError, OSError) as error:
        print("error: {}".format(error), file=sys.stderr)
        sys.exit(2)


if __name__ == "__main__":
    main()
