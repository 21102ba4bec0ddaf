"""What the bundle's executables run."""

import os
import sys

from retrofit_lca.cli import main
from retrofit_lca.locations import user_folder

# The bundle's own folder may be read-only or signed.
os.environ.setdefault("NUMBA_CACHE_DIR", str(user_folder() / "compiled"))
sys.exit(main())
