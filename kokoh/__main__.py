import sys

from kokoh.cli import main

if __name__ == "__main__":
    sys.exit(main())
