//! A frame, a backend, and the flushes between them.

use crate::backend::{AsyncBackend, AsyncReadBackend, Backend, ReadBackend};
use crate::draw::View;
use crate::frame::{Frame, Report, Rgb};
use crate::geometry::{Geometry, size::Size};
use crate::plan::{Budget, Planner, Progress, Reset, Sample, SlotCache, SlotPolicy, Steps};
use crate::text::Charset;

/// A character display. Draw the whole screen each time, then flush: only changes are sent.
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
    frame: Frame<[u8; CELLS]>,
    planner: Planner<[u8; CELLS]>,
    caches: [SlotCache; CONTROLLERS],
}

#[cfg(feature = "lean")]
impl<B, const CELLS: usize> Display<B, CELLS> {
    /// As [`new`](Self::new), with less code, for screens that draw at most eight different glyphs
    /// in a frame. It needs the `lean` feature, and a module with one controller.
    ///
    /// The first eight glyphs of a frame get the slots, whatever their [`Priority`](crate::Priority)
    /// and even if they are drawn over. The rest show their stand-ins, and the flush reports that.
    ///
    /// ```
    /// use lcdtui::{Charset, Display, LCD_8X1, fonts};
    ///
    /// static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::LATIN]);
    /// let mut lcd = Display::lean((), LCD_8X1, &CHARSET);
    /// assert_eq!(lcd.frame().draw("Crème").rows(), ["Crème   "]);
    /// ```
    pub const fn lean(backend: B, size: Size<CELLS>, charset: &'static Charset) -> Self {
        Self::with_policy(backend, size, charset, Some(SlotPolicy::DIRECT))
    }
}

// The flushes take the error type as a parameter `E`. With `B::Error`, the compiler would hide the notes that say why
// a type is not a backend.
impl<B, const CELLS: usize, const CONTROLLERS: usize> Display<B, CELLS, CONTROLLERS> {
    /// A display of this size, whose ROM and fonts the charset describes.
    pub const fn new(
        backend: B,
        size: Size<CELLS, CONTROLLERS>,
        charset: &'static Charset,
    ) -> Self {
        Self::with_policy(backend, size, charset, SlotPolicy::SET_BY_NEW)
    }

    const fn with_policy(
        backend: B,
        size: Size<CELLS, CONTROLLERS>,
        charset: &'static Charset,
        policy: Option<&'static SlotPolicy>,
    ) -> Self {
        let frame = Frame::new(size.geometry(), charset, policy);
        Self { backend, frame, planner: Planner::new(), caches: [SlotCache::new(); CONTROLLERS] }
    }

    /// Starts a new frame: blank, and with no cursor.
    pub fn frame(&mut self) -> View<'_> {
        View::of_new_frame(&mut self.frame)
    }

    /// Switches the backlight at the next flush. It starts on, and keeps its setting.
    pub fn set_backlight(&mut self, on: bool) {
        self.frame.lights_mut().switch(on);
    }

    /// Sets the contrast at the next flush, from 0 to 255. 128 is what the module's maker recommends.
    ///
    /// Like the brightness and the colour, it keeps its setting, is sent only when it changes, and
    /// does nothing on a module that lacks it.
    pub fn set_contrast(&mut self, contrast: u8) {
        self.frame.lights_mut().settings_mut().contrast = Some(contrast);
    }

    /// Sets how bright the backlight is while it is on, or an OLED, from 0 to 255.
    pub fn set_brightness(&mut self, brightness: u8) {
        self.frame.lights_mut().settings_mut().brightness = Some(brightness);
    }

    /// Sets the colour that the backlight has while it is on.
    pub fn set_backlight_color(&mut self, color: Rgb) {
        self.frame.lights_mut().settings_mut().color = Some(color);
    }

    /// Shows or hides all characters at the next flush. They start visible.
    pub fn set_visible(&mut self, visible: bool) {
        self.frame.set_visible(visible);
    }

    /// Takes over a display that has kept its power and its contents, as after the microcontroller's
    /// deep sleep. Call it before the first flush.
    ///
    /// That flush then does not wait for power, clear the screen or switch it off. It sets every mode,
    /// and writes the frame over what is there. CGRAM is not known, so a custom glyph shows its
    /// stand-in from when its cell is written until its dots have been uploaded, in the same flush.
    pub fn take_over(&mut self) {
        Planner::start_over(&mut self.planner, Reset::Repair, &mut self.caches);
    }

    /// Makes the next flush a whole repair cycle.
    ///
    /// A cycle resynchronises the bus, sets every mode again, and rewrites every glyph and cell.
    /// It only writes, and it neither clears the screen nor switches it off.
    pub fn repair(&mut self) {
        Planner::repair(&mut self.planner);
    }

    /// Keeps a [repair](Self::repair) cycle running in the background. Call it in every frame.
    ///
    /// The cycle is spread over the period in 32 slices, which the flushes send as they fall due.
    /// Damage is gone by the end of the first cycle that begins after it.
    pub fn repair_every(&mut self, period_ms: u32, now_ms: u32) {
        Planner::repair_every(&mut self.planner, period_ms, now_ms);
    }

    /// How often [`check`](Self::check) has found the display damaged. It stops at 65,535.
    pub const fn faults_found(&self) -> u16 {
        self.planner.faults_found()
    }

    /// The display's columns and rows.
    pub const fn geometry(&self) -> Geometry {
        *self.frame.geometry()
    }

    /// The backend.
    pub const fn backend(&self) -> &B {
        &self.backend
    }

    /// The backend, for raw instructions. The next write sets its address again; if you change a
    /// mode or the memory, or send anything while a budgeted flush is pending, call
    /// [`repair`](Self::repair) to take the display back.
    pub fn backend_mut(&mut self) -> &mut B {
        Planner::forget_counters(&mut self.planner);
        &mut self.backend
    }

    /// The backend, for what leaves the controller untouched, such as reading buttons. Unlike
    /// [`backend_mut`](Self::backend_mut), it costs the next flush nothing.
    pub const fn backend_aside(&mut self) -> &mut B {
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
    #[inline(never)] // Saves 290 B on AVR.
    pub fn flush<E>(&mut self) -> Result<Report, E>
    where
        B: Backend<Error = E>,
    {
        let mut steps = Steps::begin(&mut self.planner, &mut self.frame, &mut self.caches, None);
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
    pub fn flush_within<E>(&mut self, budget_us: u32, now_ms: u32) -> Result<Progress, E>
    where
        B: Backend<Error = E>,
    {
        let budget = Budget::new(budget_us, now_ms);
        let mut steps =
            Steps::begin(&mut self.planner, &mut self.frame, &mut self.caches, Some(budget));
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
        let mut steps = Steps::begin(&mut self.planner, &mut self.frame, &mut self.caches, None);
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
        Planner::end_check(&mut self.planner, healthy);
        Ok(healthy)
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
        Planner::end_check(&mut self.planner, healthy);
        Ok(healthy)
    }

    fn sample(&mut self) -> Option<Sample> {
        Planner::begin_check(&mut self.planner, &self.frame, &self.caches)
    }
}
