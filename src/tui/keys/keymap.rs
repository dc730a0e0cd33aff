//! A table of keys. Each screen has its own, with its own type of action.

/// One line of the help: an action, or a few that belong together.
#[derive(Debug)]
pub(in crate::tui) struct Binding {
    /// The keys of each action, the usual one first, separated by spaces.
    pub choices: &'static [&'static str],
    /// A word or two for the footer.
    pub label: &'static str,
    pub help: &'static str,
}

impl Binding {
    pub fn binds(&self, key: &super::Key) -> bool {
        self.choices.iter().flat_map(|keys| keys.split(' ')).any(|name| name == key.0)
    }

    /// The usual key of each action.
    pub fn keys(&self) -> String {
        self.nth_keys(0).unwrap_or_default()
    }

    /// The usual keys and, if there is room in a help line, the second ones.
    pub fn all_keys(&self) -> String {
        let both = self.nth_keys(1).map(|second| format!("{} {second}", self.keys()));
        both.filter(|both| both.chars().count() <= 9).unwrap_or_else(|| self.keys())
    }

    fn nth_keys(&self, n: usize) -> Option<String> {
        let keys = self.choices.iter().map(|keys| keys.split(' ').nth(n));
        let keys = keys.collect::<Option<Vec<_>>>()?;
        // Keys that all need Shift say so once.
        let shifted: Option<String> = keys.iter().map(|key| key.strip_prefix("shift-")).collect();
        if let Some(shifted) = shifted {
            return Some(format!("shift-{shifted}"));
        }
        let short = keys.iter().all(|key| key.chars().count() == 1);
        Some(keys.join(if short && keys.len() > 2 { "" } else { "/" }))
    }

    /// The key that a click on it presses, unless it stands for several actions.
    pub fn only_key(&self) -> Option<&'static str> {
        match self.choices {
            [keys] => keys.split(' ').next(),
            _ => None,
        }
    }
}

#[derive(Debug)]
pub(in crate::tui) struct Keymap<A: 'static> {
    pub bindings: &'static [Binding],
    /// For each binding, the action of each of its choices.
    pub actions: &'static [&'static [A]],
}

/// Rows of `"keys" => action, …; "label", "help";`.
macro_rules! keymap {
    ($($($keys:literal => $action:expr),+; $label:literal, $help:literal;)*) => {
        $crate::tui::keys::Keymap {
            bindings: &[$(
                $crate::tui::keys::Binding { choices: &[$($keys),+], label: $label, help: $help }
            ),*],
            actions: &[$(&[$($action),+]),*],
        }
    };
}
pub(in crate::tui) use keymap;

impl<A: Copy + PartialEq> Keymap<A> {
    fn choices(&self) -> impl Iterator<Item = (&'static Binding, &'static str, A)> {
        self.bindings.iter().zip(self.actions).flat_map(|(binding, actions)| {
            binding
                .choices
                .iter()
                .zip(*actions)
                .map(move |(&keys, &action)| (binding, keys, action))
        })
    }

    pub fn action(&self, key: &super::Key) -> Option<A> {
        self.choices()
            .find(|choice| choice.1.split(' ').any(|name| name == key.0))
            .map(|choice| choice.2)
    }

    /// The usual key of an action.
    pub fn key(&self, action: A) -> &'static str {
        let keys = self.choices().find(|choice| choice.2 == action).map(|choice| choice.1);
        keys.and_then(|keys| keys.split(' ').next()).unwrap_or_default()
    }
}

/// A binding in the footer, under its own label or one that suits the moment.
#[derive(Debug)]
pub(in crate::tui) struct Suggestion {
    pub keys: String,
    /// The key that a click on it presses.
    pub key: Option<&'static str>,
    pub label: &'static str,
}

/// The keys most likely to be wanted now, the likeliest first.
#[derive(Debug, Default)]
pub(in crate::tui) struct Footer(pub Vec<Suggestion>);

impl Footer {
    pub fn add<A: Copy + PartialEq>(&mut self, wanted: bool, keys: &Keymap<A>, actions: &[A]) {
        for &action in actions.iter().filter(|_| wanted) {
            let found = keys.choices().find(|choice| choice.2 == action);
            self.0.extend(found.map(|(binding, ..)| Suggestion {
                keys: binding.keys(),
                key: binding.only_key(),
                label: binding.label,
            }));
        }
    }

    /// One action of a binding that has several, under a label of its own.
    pub fn add_one<A: Copy + PartialEq>(
        &mut self,
        keys: &Keymap<A>,
        action: A,
        label: &'static str,
    ) {
        let key = keys.key(action);
        self.0.push(Suggestion { keys: key.to_owned(), key: Some(key), label });
    }

    pub fn add_as<A: Copy + PartialEq>(
        &mut self,
        wanted: bool,
        keys: &Keymap<A>,
        action: A,
        label: &'static str,
    ) {
        let before = self.0.len();
        self.add(wanted, keys, &[action]);
        self.0[before..].iter_mut().for_each(|added| added.label = label);
    }
}
