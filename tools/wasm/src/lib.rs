//! The link between `lcdtui-simulator` and its web page. It is not a public API.
//!
//! A page cannot let `main` run a loop, since that would freeze it. And `main` must not return, since
//! the application may borrow from its variables. So `serve` suspends `main` for ever: the page
//! throws an exception through it, which runs no destructor and leaves its stack as it is. The page
//! then makes one call for each request.

#![cfg(target_family = "wasm")]
#![expect(unsafe_code, reason = "the calls to and from JavaScript")]

use std::cell::Cell;
use std::{mem, panic};

type Handler<'a> = &'a mut dyn FnMut(&[u8]) -> String;

thread_local! {
    static HANDLER: Cell<Option<Handler<'static>>> = const { Cell::new(None) };
}

// These are in live.js of `lcdtui-testing`.
#[link(wasm_import_module = "lcdtui")]
unsafe extern "C" {
    /// Throws an exception.
    safe fn suspend() -> !;
    /// Writes the whole request to this address.
    fn read_request(to: *mut u8);
    /// These two read UTF-8.
    fn reply(text: *const u8, len: usize);
    fn panicked(text: *const u8, len: usize);
}

/// Answers the page's requests with `handler` from now on. A panic's message goes to the page too.
pub fn serve(handler: Handler<'_>) -> ! {
    panic::set_hook(Box::new(|info| {
        let message = info.to_string();
        // SAFETY: the page only reads these bytes, during the call.
        unsafe { panicked(message.as_ptr(), message.len()) };
    }));
    // SAFETY: this function neither returns nor unwinds, so whatever the handler borrows lives for as
    // long as the module does. Later calls start below its stack frame, as nothing resets the stack.
    HANDLER.set(Some(unsafe { mem::transmute::<Handler<'_>, Handler<'static>>(handler) }));
    suspend()
}

/// The page calls this with the length of its request.
#[unsafe(no_mangle)]
extern "C" fn lcdtui_serve(len: usize) {
    let Some(handler) = HANDLER.take() else { return };
    let mut request = vec![0; len];
    // SAFETY: the buffer has the length that the page gave.
    unsafe { read_request(request.as_mut_ptr()) };
    let answer = handler(&request);
    // SAFETY: the page only reads these bytes, during the call.
    unsafe { reply(answer.as_ptr(), answer.len()) };
    HANDLER.set(Some(handler));
}
