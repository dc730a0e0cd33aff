//! The reason for an impossible puzzle, as text and as a picture.

use super::Desk;

#[test]
fn the_text_and_the_picture_give_the_same_reason() {
    let desk = Desk::new();
    for (name, headline) in [
        ("wrong-colour", "The last peg can never stand at d3."),
        ("scout5", "No peg can ever reach d1."),
        ("lamp", "The pegs at c7 and e7 can never move or be taken."),
    ] {
        let (text, picture) =
            (desk.run(&format!("solve {name}")), desk.run(&format!("export {name} --svg reason")));
        assert!(text.code == 1 && text.out.contains(headline), "{text:?}");
        assert!(picture.code == 0 && picture.out.contains(headline), "{picture:?}");
    }
    assert!(desk.run("solve wrong-colour --holes numbers").out.contains("never stand at 10."));
    assert_eq!(desk.run("export cross --svg reason").code, 2);
}
