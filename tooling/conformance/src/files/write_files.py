"""Saves one data set with NumPy, pandas, SciPy, h5py and openpyxl, in the folder that is asked for."""

import json
import os
import sys
from importlib.resources import files

import h5py
import numpy as np
import openpyxl
import pandas as pd
from scipy.io import savemat
from sklearn.datasets import load_digits, load_iris, load_wine

os.chdir(json.load(sys.stdin)["folder"])
rng = np.random.default_rng(5)
states = rng.normal(size=(6, 8)) + 1j * rng.normal(size=(6, 8))
states /= np.linalg.norm(states, axis=1, keepdims=True)
labels = np.array([0, 1, 1, 0, 1, 0])
names = np.array(["cold", "wärm"])[labels]
one_hot = np.eye(2)[labels]
matrices = np.einsum("ni,nj->nij", states, states.conj())
parts = {f"{part}{k}": values[:, k] for k in range(8) for part, values in [("re", states.real), ("im", states.imag)]}
frame = pd.DataFrame(parts)
labelled = frame.assign(label=names)
cases: list[list[str]] = []


def case(name: str, *flags: str) -> str:
    cases.append([name, *flags])
    return name


def save_hdf5(name: str, arrays: dict[str, object], **options: object) -> None:
    with h5py.File(name, "w") as file:
        for key, array in arrays.items():
            file.create_dataset(key, data=array, **options)


def save_matlab_73(name: str) -> None:
    """As MATLAB lays it out: a header, reversed dimensions, and cells as references."""
    with h5py.File(name, "w", userblock_size=512) as file:
        pairs = np.ascontiguousarray(states.T).view([("real", "<f8"), ("imag", "<f8")])
        file.create_dataset("psi", data=pairs).attrs["MATLAB_class"] = np.bytes_("double")
        cells = file.create_dataset("labels", (1, len(names)), dtype=h5py.ref_dtype)
        cells.attrs["MATLAB_class"] = np.bytes_("cell")
        for k, text in enumerate(names):
            cell = file.create_dataset(f"#refs#/{k}", data=np.uint16([[ord(c)] for c in text]))
            cell.attrs["MATLAB_class"] = np.bytes_("char")
            cells[0, k] = cell.ref
    with open(name, "r+b") as raw:
        raw.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


np.savez(case("one-hot.npz"), X=states, y=one_hot)
np.savez(case("parts.npz"), psi_real=states.real, psi_imag=states.imag, labels=names)
np.savetxt(case("savetxt.txt.gz"), np.column_stack([states, labels]))
labelled.to_csv(case("frame.csv.gz"))
labelled.to_json(case("frame.jsonl.gz"), orient="records", lines=True, double_precision=15)
pd.get_dummies(labelled, columns=["label"]).to_csv(case("dummies.csv"), index=False)
pd.DataFrame({"state": list(states), "label": names}).to_csv(case("arrays.csv"))
pd.DataFrame({"state": states.tolist(), "label": names}).to_csv(case("lists.csv"), index=False)
pd.DataFrame({"ket": map(tuple, states), "y": list(one_hot)}).to_csv(case("tuples.tsv"), sep="\t")
frame.to_csv(case("unlabelled.csv", "--labels", "shuffled.csv"))
pd.Series(names).sample(frac=1, random_state=1).to_csv("shuffled.csv")

save_hdf5(case("plain.h5"), {"states": states, "labels": labels})
save_hdf5(case("text.h5"), {"run/psi": states, "run/labels": names.astype(object)}, compression="gzip")
save_hdf5(case("bytes.h5"), {"X": states.astype(">c16"), "y": np.char.encode(names), "seed": 3})
save_hdf5(case("single.h5"), {"data": states.astype("c8").T, "target": labels.astype(bool)})
save_hdf5(case("parts.h5"), {"re": states.real.astype(">f8"), "im": states.imag, "y": one_hot})
splits = {"train/X": states[::-1], "train/y": labels, "test/X": states, "test/y": labels}
save_hdf5(case("splits.h5", "--states-key", "test/X"), splits)
save_hdf5(case("matrices.h5"), {"rho": matrices, "labels": labels})

savemat(case("plain.mat"), {"states": states, "labels": labels})
savemat(case("columns.mat"), {"psi": states.T, "labels": names}, do_compression=True)
savemat(case("struct.mat"), {"run": {"X": states, "y": names.astype(object), "note": "a"}})
savemat(case("pages.mat"), {"rho": matrices.transpose(1, 2, 0), "T": one_hot.T}, oned_as="column")
cases[-1] += ["--label-column", "T"]
kets = np.empty(len(states), dtype=object)
kets[:] = [state[:, None] for state in states]
savemat(case("cells.mat"), {"kets": kets, "y": labels.astype(bool)})
save_matlab_73(case("version-7.3.mat"))

labelled.to_excel(case("frame.xlsx"))
with pd.ExcelWriter(case("sheets.xlsx", "--states-key", "test")) as writer:
    labelled[::-1].to_excel(writer, sheet_name="train", index=False)
    labelled.to_excel(writer, sheet_name="test", index=False, startrow=2, startcol=1)
with pd.ExcelWriter(case("apart.xlsx", "--labels", "apart.xlsx")) as writer:
    frame.to_excel(writer, sheet_name="Sheet1", index=False)
    pd.Series(names, name="phase").to_excel(writer, sheet_name="Labels", index=False)
book = openpyxl.Workbook()
book.active.append(["These states were made on a Monday."])
sheet = book.create_sheet("Run 3")
for row in [["Run 3"], [], [*(f"a{k}" for k in range(8)), "Class"]]:
    sheet.append(row)
for state, label in zip(states, labels):
    sheet.append([*(str(amplitude) for amplitude in state), int(label)])
book.save(case("typed.xlsx"))

bundled = files("sklearn.datasets.data")
tables = {"iris.csv": load_iris(), "wine_data.csv": load_wine(), "digits.csv.gz": load_digits()}
json.dump(
    {
        "cases": cases,
        "matrices": np.stack([matrices.real, matrices.imag], -1).ravel().tolist(),
        "labels": labels.tolist(),
        "tables": [
            {
                "path": str(bundled / name),
                "first": (table.data[0] / np.linalg.norm(table.data[0])).tolist(),
                "labels": table.target.tolist(),
            }
            for name, table in tables.items()
        ],
    },
    sys.stdout,
)
