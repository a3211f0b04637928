/** The type of an amplitude's parts. The build compiles the kernels once more, with `f32` here. */
export type Real = f64;
