"""Runs the bridge without a network: `launch.py offline|mocked|bare BRIDGE`.

`mocked` replaces the SDKs' modules that know of accounts by our mocks. `bare` hides the SDKs.
"""

import os
import runpy
import sys
from pathlib import Path

mode, bridge = sys.argv[1:]


def forbid_network(event: str, _arguments: tuple[object, ...]) -> None:
    """Ends the process, since an SDK might catch an exception."""
    if event in ("socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"):
        os._exit(99)


sys.addaudithook(forbid_network)
if mode == "mocked":
    sys.path.insert(0, str(Path(__file__).parent / "mocks"))
    import braket_aws
    import ibm_runtime

    sys.modules.update({"braket.aws": braket_aws, "qiskit_ibm_runtime": ibm_runtime})
if mode == "bare":
    sys.path = [folder for folder in sys.path if "site-packages" not in folder]
sys.path.insert(0, str(Path(bridge).parent))
runpy.run_path(bridge, run_name="__main__")
