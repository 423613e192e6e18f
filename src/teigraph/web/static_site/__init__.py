"""The whole site as plain files, from the templates and routes of the server."""
