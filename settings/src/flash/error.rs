//! A driver's error, as the [`FlashError`] that is part of the API.

use super::FlashError;
use crate::Error;
use embassy_futures::block_on;
use embedded_storage::nor_flash::{ErrorType, NorFlashError};
use embedded_storage_async::nor_flash::{NorFlash, ReadNorFlash};
use sequential_storage::cache::Cache;
use sequential_storage::map::{MapConfig, MapStorage};

pub(super) type Result<T, F> = core::result::Result<T, Error<FlashError<<F as ErrorType>::Error>>>;

/// Makes a `FlashError::Storage`.
///
/// That variant gains a field when any crate in the build turns on the `_test` feature of
/// `sequential-storage`, as all that use its mock do. So only that crate can build it in every case,
/// and it is given a flash whose erase fails with our error.
pub(super) fn wrap<E: NorFlashError>(error: E) -> Error<FlashError<E>> {
    let config = const { MapConfig::new(0..64) };
    let mut map = MapStorage::<u8, _, _>::new(Failing(Some(error)), config, Cache::new_uncached());
    block_on(map.erase_all()).map_or_else(Error::Memory, |()| Error::NotKept)
}

struct Failing<E>(Option<E>);

impl<E: NorFlashError> ErrorType for Failing<E> {
    type Error = E;
}

impl<E: NorFlashError> ReadNorFlash for Failing<E> {
    const READ_SIZE: usize = 1;

    async fn read(&mut self, _: u32, _: &mut [u8]) -> core::result::Result<(), E> {
        Ok(())
    }

    fn capacity(&self) -> usize {
        0
    }
}

impl<E: NorFlashError> NorFlash for Failing<E> {
    const WRITE_SIZE: usize = 1;
    const ERASE_SIZE: usize = 32;

    async fn erase(&mut self, _: u32, _: u32) -> core::result::Result<(), E> {
        self.0.take().map_or(Ok(()), Err)
    }

    async fn write(&mut self, _: u32, _: &[u8]) -> core::result::Result<(), E> {
        Ok(())
    }
}
