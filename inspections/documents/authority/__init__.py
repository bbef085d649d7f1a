"""The installation's certificate authority: its keys, its signers' certificates, and whom else it trusts."""
