"""What the processes that get killed are busy with."""

import itertools

from retrofit_lca.catalogue.store import Catalogue
from retrofit_lca.files.epds.catalogue_file import read_catalogue_file
from retrofit_lca.files.project.file import save
from retrofit_lca.library.examples import example

ENTRIES = 600  # more than one batch
_VERSIONS = [example("xuzhou"), example("ningbo")]


def save_forever(started, path):
    started.send(True)
    for project in itertools.cycle(_VERSIONS):
        save(project, path)


def import_forever(started, path, folder):
    catalogue = Catalogue(path)
    versions = [read_catalogue_file(folder / f"{version}.csv").entries for version in (1, 2)]
    started.send(True)
    for entries in itertools.cycle(versions):
        catalogue.store(entries)
