//! Writes a program in CPLEX LP format.

use std::io::{self, Write};

use super::program::{Domain, Program, Relation, Sense};

/// Readers limit the length of a line, so sums are folded.
const TERMS_PER_LINE: usize = 8;

/// The format has no empty sum, so a variable fixed at 0 stands in for one.
const ZERO: &str = "zero";

pub(crate) fn write_lp(program: &Program, title: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\\ {title}")?;
    writeln!(out, "{}", if program.sense == Sense::Minimise { "Minimize" } else { "Maximize" })?;
    let costs = program.variables.iter().map(|variable| variable.cost).enumerate();
    let objective: Vec<(usize, i32)> = costs.filter(|&(_, cost)| cost != 0).collect();
    write!(out, " objective:")?;
    write_sum(program, &objective, out)?;

    writeln!(out, "\nSubject To")?;
    // Nor has it an empty list of constraints.
    if program.rows.is_empty() {
        writeln!(out, " r0: 0 {ZERO} = 0")?;
    }
    for (number, row) in (1..).zip(&program.rows) {
        write!(out, " r{number}:")?;
        write_sum(program, &row.terms, out)?;
        let relation = match row.relation {
            Relation::AtMost => "<=",
            Relation::Equal => "=",
            Relation::AtLeast => ">=",
        };
        writeln!(out, " {relation} {}", row.constant)?;
    }

    writeln!(out, "Bounds")?;
    if objective.is_empty()
        || program.rows.is_empty()
        || program.rows.iter().any(|row| row.terms.is_empty())
    {
        writeln!(out, " {ZERO} = 0")?;
    }
    for variable in &program.variables {
        let name = variable.name;
        match variable.domain {
            Domain::Real(None, None) => writeln!(out, " {name} free")?,
            Domain::Real(Some(least), None) => writeln!(out, " {name} >= {least}")?,
            Domain::Real(None, Some(most)) => writeln!(out, " -inf <= {name} <= {most}")?,
            Domain::Real(Some(least), Some(most)) | Domain::Whole(least, most) => {
                writeln!(out, " {least} <= {name} <= {most}")?;
            }
        }
    }

    let mut whole =
        program.variables.iter().filter(|each| matches!(each.domain, Domain::Whole(..))).peekable();
    if whole.peek().is_some() {
        writeln!(out, "General")?;
        whole.try_for_each(|variable| writeln!(out, " {}", variable.name))?;
    }
    writeln!(out, "End")
}

fn write_sum(program: &Program, terms: &[(usize, i32)], out: &mut dyn Write) -> io::Result<()> {
    if terms.is_empty() {
        return write!(out, " 0 {ZERO}");
    }
    for (place, &(variable, coefficient)) in terms.iter().enumerate() {
        if place > 0 && place % TERMS_PER_LINE == 0 {
            write!(out, "\n   ")?;
        }
        write!(out, " {}", if coefficient < 0 { '-' } else { '+' })?;
        if coefficient.abs() != 1 {
            write!(out, " {}", coefficient.abs())?;
        }
        write!(out, " {}", program.variables[variable].name)?;
    }
    Ok(())
}
