package taihi.railway.street;

/** The same thing said in English and in Japanese. */
public record Wording(String english, String japanese) {
    public static final Wording NONE = new Wording("", "");

    /** This, and then another sentence. */
    public Wording then(Wording next) {
        return new Wording((english + " " + next.english).strip(), japanese + next.japanese);
    }
}
