//! Origin, scale, gaps and colours.

use crate::target::{backend, display};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use lcdtui::{Geometry, LCD_20X4, LCD_40X4};

#[test]
fn scale_and_gaps_shape_the_cells() {
    let backend = backend().with_scale(2, 1).with_dot_gap(1, 0).with_cell_gap(3, 2);
    let mut lcd = display(backend, Geometry::new(2, 2).unwrap());
    lcd.frame().draw("F\n 1");
    lcd.flush().unwrap();
    let expected = [
        "## ## ## ## ##   .. .. .. .. ..",
        "## .. .. .. ..   .. .. .. .. ..",
        "## .. .. .. ..   .. .. .. .. ..",
        "## ## ## ## ..   .. .. .. .. ..",
        "## .. .. .. ..   .. .. .. .. ..",
        "## .. .. .. ..   .. .. .. .. ..",
        "## .. .. .. ..   .. .. .. .. ..",
        ".. .. .. .. ..   .. .. .. .. ..",
        "                               ",
        "                               ",
        ".. .. .. .. ..   .. .. ## .. ..",
        ".. .. .. .. ..   .. ## ## .. ..",
        ".. .. .. .. ..   .. .. ## .. ..",
        ".. .. .. .. ..   .. .. ## .. ..",
        ".. .. .. .. ..   .. .. ## .. ..",
        ".. .. .. .. ..   .. .. ## .. ..",
        ".. .. .. .. ..   .. ## ## ## ..",
        ".. .. .. .. ..   .. .. .. .. ..",
    ];
    assert_eq!(lcd.backend().target().picture(), expected);
}

#[test]
fn the_cells_tile_the_area_exactly() {
    let origin = Point::new(-7, 11);
    for (backend, size) in [
        (backend(), Size::new(119, 35)),
        (backend().with_scale(0, 0).with_cell_gap(0, 0), Size::new(100, 32)),
        (backend().with_scale(2, 3).with_dot_gap(1, 1), Size::new(356, 139)),
    ] {
        let mut lcd = display(backend.with_origin(origin), LCD_20X4);
        lcd.flush().unwrap();
        let (area, target) = (lcd.backend().area(LCD_20X4), lcd.backend().target());
        assert_eq!(area, Rectangle::new(origin, size));
        assert!(target.pixels.keys().copied().eq(area.points().map(|at| (at.y, at.x))));
        let pixels: u32 = target.painted.iter().map(|it| it.size.width * it.size.height).sum();
        assert_eq!(pixels, size.width * size.height);
    }
}

#[test]
fn extreme_settings_do_not_overflow() {
    let largest = backend().with_scale(255, 255).with_dot_gap(255, 255);
    assert_eq!(largest.area(LCD_40X4).size, Size::new(121_635, 17_595));
    for far in [i32::MIN, i32::MAX] {
        let mut lcd = display(backend().with_origin(Point::new(far, far)), LCD_40X4);
        lcd.flush().unwrap();
        assert_eq!(lcd.backend().target().pixels.len(), 239 * 35);
    }
}
