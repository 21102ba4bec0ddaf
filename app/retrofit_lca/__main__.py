"""`python -m retrofit_lca` is the `retrofit-lca` command."""

import sys

from retrofit_lca.cli import main

sys.exit(main())
