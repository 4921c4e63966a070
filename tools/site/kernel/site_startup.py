"""IPython runs this in the user's namespace as the browser's kernel starts, so it binds no name."""

__import__("site_kernel").adapt()
