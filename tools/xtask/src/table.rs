//! Markdown tables that also read well in a terminal.

/// A Markdown table that also lines up in a terminal. The first row is its head.
pub fn table(rows: &[Vec<String>]) -> String {
    let width = |col: usize| rows.iter().map(|row| row[col].chars().count()).max().unwrap_or(0);
    let line = |cell: &dyn Fn(usize, usize) -> String| {
        let cells: Vec<_> = (0..rows[0].len()).map(|col| cell(col, width(col))).collect();
        format!("| {} |\n", cells.join(" | "))
    };
    let mut lines: Vec<_> = rows
        .iter()
        .map(|row| {
            line(&|col, width| match col {
                0 => format!("{:<width$}", row[col]),
                _ => format!("{:>width$}", row[col]),
            })
        })
        .collect();
    lines.insert(1, line(&|col, width| format!("{:->width$}", if col == 0 { "" } else { ":" })));
    lines.concat()
}
