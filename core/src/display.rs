//! A frame, a backend, and the flushes between them.

use crate::frame::{Cell, Frame};
use crate::plan::{Budget, Controller, Planner};
use crate::{AsyncBackend, AsyncReadBackend, Backend, Charset, Geometry, Progress, ReadBackend};
use crate::{Report, Sample, Size, Steps, View};

/// A character display. Draw the whole screen on every pass, then flush: only changes are sent.
///
/// Creating one touches no hardware. The first flush starts the controller, and the flush after
/// any error starts it again, so there is nothing to initialise and nothing to retry.
///
/// ```
/// use lcdtui::{Backend, Charset, Display, LCD_16X2};
///
/// fn greet<B: Backend>(backend: B) -> Result<(), B::Error> {
///     let mut lcd = Display::new(backend, LCD_16X2, &Charset::A00);
///     lcd.frame().draw("Hello,\nworld!");
///     lcd.flush()?;
///     Ok(())
/// }
/// ```
///
/// The const parameters come from the [`Size`]: that display is a `Display<B, 32>`.
pub struct Display<B, const CELLS: usize, const CONTROLLERS: usize = 1> {
    backend: B,
    controllers: [Controller; CONTROLLERS],
    planner: Planner<[Cell; CELLS]>,
}

// The flushes name the error as `E`: with `B::Error`, the compiler would hide the notes that say why
// a type is not a backend.
impl<B, const CELLS: usize, const CONTROLLERS: usize> Display<B, CELLS, CONTROLLERS> {
    /// A display of this size, whose ROM and fonts the charset describes.
    #[inline]
    pub const fn new(
        backend: B,
        size: Size<CELLS, CONTROLLERS>,
        charset: &'static Charset,
    ) -> Self {
        let planner = Planner::new(Frame::new(size.geometry(), charset));
        Self { backend, controllers: [Controller::new(); CONTROLLERS], planner }
    }

    /// Starts a new frame: blank, and with no cursor.
    pub fn frame(&mut self) -> View<'_> {
        Planner::new_frame(&mut self.planner)
    }

    /// Switches the backlight at the next flush. It starts on, and keeps its setting.
    pub fn set_backlight(&mut self, on: bool) {
        self.planner.frame.backlight = on;
    }

    /// Shows or hides all characters at the next flush. They start visible.
    pub fn set_visible(&mut self, visible: bool) {
        (self.planner.frame.visible, self.planner.again) = (visible, true);
    }

    /// Makes the next flush a whole repair cycle.
    ///
    /// A cycle resynchronises the bus, sets every mode again, and rewrites every glyph and cell.
    /// It only writes, and it neither clears the screen nor switches it off.
    pub fn repair(&mut self) {
        self.planner.repair.schedule_cycle();
        self.planner.again = true;
    }

    /// Keeps a [repair](Self::repair) cycle running in the background. Call it on every pass.
    ///
    /// The cycle is spread over the period in 32 slices, which the flushes send as they fall due.
    /// Damage is gone by the end of the first cycle that begins after it.
    pub fn repair_every(&mut self, period_ms: u32, now_ms: u32) {
        self.planner.again |= self.planner.repair.schedule_slices(period_ms, now_ms);
    }

    /// How often [`check`](Self::check) has found the display damaged. It stops at 65,535.
    pub const fn faults_found(&self) -> u16 {
        self.planner.repair.faults_found
    }

    /// The display's columns and rows.
    pub const fn geometry(&self) -> Geometry {
        self.planner.frame.geometry
    }

    /// The backend.
    pub const fn backend(&self) -> &B {
        &self.backend
    }

    /// The backend, for raw instructions. The next write sets its address again; if you change a
    /// mode or the memory, or send anything while a budgeted flush is pending, call
    /// [`repair`](Self::repair) to take the display back.
    pub fn backend_mut(&mut self) -> &mut B {
        self.planner.again = true;
        self.controllers.iter_mut().for_each(Controller::forget_counter);
        &mut self.backend
    }

    /// Gives the backend back.
    pub fn release(self) -> B {
        self.backend
    }

    /// Makes the glass equal the frame.
    ///
    /// # Errors
    /// When the bus fails. Nothing is lost: the next flush restarts the display and redraws it.
    #[inline(never)]
    pub fn flush<E>(&mut self) -> Result<Report, E>
    where
        B: Backend<Error = E>,
    {
        let mut steps = Steps::begin(&mut self.planner, &mut self.controllers, None);
        self.backend.send(&mut steps)?;
        Ok(steps.end())
    }

    /// Flushes for at most `budget_us` of bus time, and says whether there is more to do.
    ///
    /// Long waits are handed back instead of slept. A budget too small for one instruction sends
    /// exactly one. You may draw a new frame at any time: the flush carries on where it was, so
    /// every row gets its turn. `now_ms` is any millisecond clock that wraps at 2³².
    ///
    /// # Errors
    /// As for [`flush`](Self::flush).
    #[inline(never)]
    pub fn flush_within<E>(&mut self, budget_us: u32, now_ms: u32) -> Result<Progress, E>
    where
        B: Backend<Error = E>,
    {
        let budget = Budget { bus_us: budget_us, now_ms, again_in_ms: None };
        let mut steps = Steps::begin(&mut self.planner, &mut self.controllers, Some(budget));
        self.backend.send(&mut steps)?;
        Ok(steps.progress())
    }

    /// As [`flush`](Self::flush). The future may be dropped at any point, which counts as an error.
    ///
    /// # Errors
    /// As for [`flush`](Self::flush).
    pub async fn flush_async<E>(&mut self) -> Result<Report, E>
    where
        B: AsyncBackend<Error = E>,
    {
        let mut steps = Steps::begin(&mut self.planner, &mut self.controllers, None);
        self.backend.send(&mut steps).await?;
        Ok(steps.end())
    }

    /// Reads back the address counter and four bytes, different ones each time, and says whether
    /// they were right. If not, it counts a fault and the next flush is a [repair](Self::repair).
    ///
    /// A lost nibble or a power cut shows at once, and damaged memory within 36 calls for each
    /// controller. The controller cannot report its modes or its shift, so only a repair cycle
    /// mends those. While a flush is unfinished, nothing is read.
    ///
    /// # Errors
    /// As for [`flush`](Self::flush).
    pub fn check<E>(&mut self) -> Result<bool, E>
    where
        B: ReadBackend<Error = E>,
    {
        let Some(sample) = self.sample() else { return Ok(true) };
        let healthy = self.backend.holds(&sample)?;
        Ok(self.checked(healthy))
    }

    /// As [`check`](Self::check).
    ///
    /// # Errors
    /// As for [`flush`](Self::flush).
    pub async fn check_async<E>(&mut self) -> Result<bool, E>
    where
        B: AsyncReadBackend<Error = E>,
    {
        let Some(sample) = self.sample() else { return Ok(true) };
        let healthy = self.backend.holds(&sample).await?;
        Ok(self.checked(healthy))
    }

    fn sample(&mut self) -> Option<Sample> {
        let sample = Planner::sample(&mut self.planner, &self.controllers)?;
        self.planner.in_flight = true;
        Some(sample)
    }

    fn checked(&mut self, healthy: bool) -> bool {
        self.planner.in_flight = false;
        if !healthy {
            self.planner.repair.faults_found = self.faults_found().saturating_add(1);
            self.repair();
        }
        healthy
    }
}
