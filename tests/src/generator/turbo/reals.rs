//! A `Real` must equal itself after a trip through its bytes, which are never printed.

use super::{Dice, Generator, layout::Statements, text::lines};

impl Generator {
    pub(super) fn real_trip(&mut self) -> Option<Statements> {
        if !self.is_unrestricted() {
            return None;
        }
        let (dividend, divisor) = (self.varying(1).text, self.pick(&["3", "7", "0.3", "1.1E5"]));
        self.with_temporaries(["Real", "Real"], |this, sent, back| {
            let trip = match this.rng.u8(..4) {
                0 => format!("Move({sent}, {back}, SizeOf(Real))"),
                1 => format!("RealBytes({back}) := RealBytes({sent})"),
                2 => this.with_temporary("RealBytes", |_, bytes| {
                    format!(
                        "Move({sent}, {bytes}, SizeOf(Real))\n Move({bytes}, {back}, SizeOf(Real))"
                    )
                }),
                _ => this.with_temporary("file of Real", |this, file| {
                    // Programs that run at the same time may share a folder.
                    let name = this.rng.u32(..);
                    format!(
                        "Assign({file}, '{name:08x}.tmp')
                        Rewrite({file})
                        Write({file}, {sent})
                        Seek({file}, 0)
                        Read({file}, {back})
                        Close({file})
                        Erase({file})"
                    )
                }),
            };
            Some(lines(&format!(
                "{sent} := {dividend} / {divisor}\n {trip}\n WriteLn({sent} = {back})"
            )))
        })
    }
}
