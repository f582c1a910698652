//! Plays a script, and records one.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::script::{self, Choice, Recorder, Step};
use super::{OutputKind, Session, check_output};
use crate::output::files::cannot_write;
use crate::output::run;
use crate::platform::WindowId;

/// The exit status for a script that is malformed or cannot be followed.
const STATUS: i32 = 2;

pub(super) struct Player {
    path: PathBuf,
    /// Each with its line.
    steps: VecDeque<(usize, Step)>,
    /// The ticks until the next step.
    waiting: u32,
    /// Whether there has been input in this tick. A program may need one to answer it.
    unsettled: bool,
}

impl Player {
    fn load(path: PathBuf) -> Result<Self, String> {
        Ok(Self { steps: script::load(&path)?.into(), path, waiting: 0, unsettled: false })
    }

    pub fn is_finished(&self) -> bool {
        self.steps.is_empty() && self.waiting == 0 && !self.unsettled
    }
}

impl Session {
    /// Reads the script to play and begins the one to record, where the settings name them.
    pub(super) fn open_scripts(&mut self) {
        if let Some(path) = self.settings.script.clone() {
            self.player = Player::load(path).map_err(|why| self.fail(why, STATUS)).ok();
        }
        let Some(path) = self.settings.record.clone() else { return };
        let played = self.settings.script.as_ref().and_then(|script| script.canonicalize().ok());
        let recorder = match played.is_some() && played == path.canonicalize().ok() {
            true => Err(cannot_write(&path, &"it is the script that is being played")),
            false => check_output(&path, OutputKind::Script).and_then(|()| Recorder::create(&path)),
        };
        self.recorder = recorder.map_err(|why| self.fail(why, 1)).ok();
        if self.screen.is_some() {
            self.clock.keep_pace();
        }
    }

    /// Counts a turn, for the script and the recording too.
    pub(super) fn begin_turn(&mut self) {
        let first = self.run.turns == 0;
        self.run.turns += 1;
        self.age_presses();
        if let Some(player) = &mut self.player {
            (player.waiting, player.unsettled) = (player.waiting.saturating_sub(1), false);
        }
        if let Some(Err(why)) = self.recorder.as_mut().filter(|_| !first).map(|it| it.tick()) {
            self.fail(why, 1);
        }
    }

    /// The top-level window that the script's commands are for.
    fn addressed_window(&self) -> WindowId {
        if self.windows.is_open(self.addressed) { self.addressed } else { self.main_window() }
    }

    pub(super) fn record(&mut self, top: WindowId, step: &Step) {
        let elsewhere = top != self.addressed_window();
        let Some(recorder) = &mut self.recorder else { return };
        let mut written = Ok(());
        if elsewhere {
            self.addressed = top;
            written = recorder.record(&Step::Window(top));
        }
        if let Err(why) = written.and_then(|()| recorder.record(step)) {
            self.fail(why, 1);
        }
    }

    /// The script's next step, if it falls in this tick.
    pub(super) fn next_step(&self) -> Option<&Step> {
        let player = self.player.as_ref().filter(|player| player.waiting == 0)?;
        player.steps.front().map(|(_, step)| step).filter(|step| match step {
            Step::Shot(_) => !player.unsettled,
            Step::Input(input) => !self.must_wait(input),
            _ => true,
        })
    }

    /// Notes that the program has drawn its answer to the script's input.
    pub(super) fn settle_input(&mut self) {
        self.player.iter_mut().for_each(|player| player.unsettled = false);
    }

    /// Takes the script's next step. Returns whether there was one in this tick.
    pub(super) fn play(&mut self) -> bool {
        let (top, is_due) = (self.addressed_window(), self.next_step().is_some());
        let Some(player) = self.player.as_mut().filter(|_| is_due) else { return false };
        let Some((line, step)) = player.steps.pop_front() else { return false };
        player.unsettled |= matches!(step, Step::Input(_) | Step::Menu(_));
        let mistake = match step {
            Step::Wait(ticks) => {
                player.waiting = ticks;
                None
            }
            Step::Input(input) => {
                self.handle(top, input);
                None
            }
            Step::Menu(choices) => self.play_menu(top, choices).err(),
            Step::Shot(name) => {
                if let Some(Err(why)) = self.scene(top).map(|scene| run::shoot(&name, scene)) {
                    self.fail(why, 1);
                }
                None
            }
            Step::Window(id) => {
                self.addressed = id;
                let known = self.windows.children(None).any(|(top, _)| top == id);
                (!known).then(|| format!("the program has no top-level window {id}"))
            }
        };
        if let Some((why, player)) = mistake.zip(self.player.as_ref()) {
            self.fail(format!("{}:{line}: {why}", player.path.display()), STATUS);
        }
        true
    }

    /// Picks from the open menu, or else from the first that has the entry: under the pointer, then
    /// in each window from `top` inwards.
    fn play_menu(&mut self, top: WindowId, choices: Vec<Choice>) -> Result<(), String> {
        let family = self.windows.all.keys().filter(|&&id| self.windows.top_level(id) == top);
        let attached = [self.target(top, None)].into_iter().chain(family.copied()).flat_map(|id| {
            let menus = self.windows.all[&id].menus.iter().rev();
            menus.map(move |(&button, &menu)| (menu, Some((id, button))))
        });
        let candidates: Vec<_> = match &self.input.popup {
            Some(popup) => vec![(popup.menu, None)],
            None => attached.collect(),
        };
        let tries =
            candidates.into_iter().map(|(menu, at)| (self.menus.follow(menu, &choices), at));
        let best = tries.min_by_key(|(found, _)| found.as_ref().err().map(|astray| astray.left));
        let (found, attachment) = best.ok_or("the window has no menu")?;
        let entry = found.map_err(|astray| astray.why)?;
        if let Some((window, button)) = attachment {
            let pointer = self.input.pointer.map_or(self.windows.corner(window), |(_, at)| at);
            self.open_popup(window, button, pointer);
        }
        self.record(top, &Step::Menu(choices));
        self.pick(entry);
        Ok(())
    }
}
