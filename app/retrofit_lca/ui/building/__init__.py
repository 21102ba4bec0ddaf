"""The Building page: the project, its model, the study and its prices."""
