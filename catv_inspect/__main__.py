import sys

from catv_inspect.cli import main

sys.exit(main())
