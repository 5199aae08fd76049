"""`python -m ifccheck`, for where the scripts folder is not on the path."""

from ifccheck.cli.main import main

if __name__ == "__main__":
    main()
