# These records are made up. The files need no other setting.
synthetic: true
