package taihi.evacuation.engine.water;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A flood on part of a straight line, between two fractions of it. A line's contacts are kept in order of {@code from}. */
public record Contact(Flood flood, double from, double to) {
    static final Comparator<Contact> IN_ORDER = Comparator.comparingDouble(Contact::from);

    /** The contacts of the part of a line from one fraction to another, as someone going that way meets them. */
    public static List<Contact> along(List<Contact> contacts, double start, double end) {
        if (contacts.isEmpty() || (start == 0 && end == 1)) {
            return contacts;
        }
        List<Contact> met = new ArrayList<>();
        for (Contact contact : contacts) {
            double low = Math.max(contact.from, Math.min(start, end));
            double high = Math.min(contact.to, Math.max(start, end));
            if (low <= high) {
                double one = start == end ? 0 : (low - start) / (end - start);
                double other = start == end ? 1 : (high - start) / (end - start);
                met.add(new Contact(contact.flood, Math.min(one, other), Math.max(one, other)));
            }
        }
        met.sort(IN_ORDER);
        return met;
    }
}
