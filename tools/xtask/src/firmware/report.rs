//! The figures of the images, beside their targets.

use super::{images::IMAGES, limits::Limits, uno};
use crate::table::table;

pub fn tables(figures: &Limits) -> String {
    let cell = |figure: Option<u64>| figure.map_or("-".into(), |figure| figure.to_string());
    let target = |figure: Option<u64>, target: Option<u64>| {
        let missed = figure.zip(target).is_some_and(|(figure, target)| figure > target);
        format!("{}{}", if missed { "missed: " } else { "" }, cell(target))
    };
    let heading = |names: &[&str]| vec![names.iter().map(|&name| name.into()).collect()];

    let mut sizes = heading(&["Bytes", "Flash", "Target", "Static RAM", "Stack", "RAM", "Target"]);
    for image in IMAGES {
        let [flash, statics, stack] =
            ["flash", "static", "stack"].map(|it| figures.get(image.name, it));
        let ram = statics.zip(stack).map(|(statics, stack)| statics + stack);
        sizes.extend(flash.map(|_| {
            let (flash_target, ram_target) =
                (target(flash, image.flash_target), target(ram, image.ram_target));
            vec![
                image.name.into(),
                cell(flash),
                flash_target,
                cell(statics),
                cell(stack),
                cell(ram),
                ram_target,
            ]
        }));
    }
    let mut times = heading(&["A 20x4 on the Uno, µs", "Draw", "Flush", "Both", "Target"]);
    for pass in uno::PASSES {
        let [draw, flush] = pass.figures.map(|it| {
            figures.get("uno-timing", it).map(|cycles| cycles.div_ceil(uno::CYCLES_A_US))
        });
        let both = draw.zip(flush).map(|(draw, flush)| draw + flush);
        times.extend(both.map(|_| {
            vec![
                pass.name.into(),
                cell(draw),
                cell(flush),
                cell(both),
                target(both, Some(pass.target_us)),
            ]
        }));
    }
    let filled = [sizes, times].into_iter().filter(|rows| rows.len() > 1);
    filled.map(|rows| table(&rows)).collect::<Vec<_>>().join("\n")
}
