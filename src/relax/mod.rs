//! The paper's linear and integer programs.
