//! What each release printed, which every later one must still print.

use std::path::Path;

use super::*;

fn copy_folder(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_folder(&from, &to)
        } else {
            fs::write(to, fs::read(from).unwrap()).unwrap()
        }
    }
}

/// Whether `new` has every field of `old` with its type, and with its value if that is promised.
fn keeps(old: &Value, new: &Value, with_values: bool) -> bool {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old
            .iter()
            .all(|(key, old)| new.get(key).is_some_and(|new| keeps(old, new, with_values))),
        (Value::Array(old), Value::Array(new)) => {
            (!with_values || old.len() == new.len())
                && old.iter().zip(new).all(|(old, new)| keeps(old, new, with_values))
        }
        _ if with_values => old == new,
        _ => {
            std::mem::discriminant(old) == std::mem::discriminant(new)
                && old.is_f64() == new.is_f64()
        }
    }
}

/// Each line of `commands.jsonl` has a command, its exit code, the JSON that it printed, and under
/// `same` the fields whose values are promised.
#[test]
fn the_commands_of_every_release_keep_their_answers() {
    let releases = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").read_dir().unwrap();
    let mut checked = 0;
    for release in releases.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()) {
        let desk = Desk::new();
        copy_folder(&release.join("home"), desk.0.path());
        for line in fs::read_to_string(release.join("commands.jsonl")).unwrap().lines() {
            let case: Value = line.parse().unwrap();
            let command = case["command"].as_str().unwrap();
            let ran = desk.run(&format!("{command} --json"));
            assert_eq!(case["exit"], ran.code, "{command}: {ran:?}");
            let printed = ran.json();
            for (field, old) in case["printed"].as_object().unwrap() {
                let is_promised = case["same"].as_array().unwrap().contains(&json!(field));
                let is_kept = printed.get(field).is_some_and(|new| keeps(old, new, is_promised));
                assert!(is_kept, "{command}: `{field}` was {old}: {ran:?}");
            }
            checked += 1;
        }
    }
    assert!(checked > 0);
}
