// The answer to the first exercise of 02-levelling, from that section's data.
using GeoNotebooks.Interactive;

Exercise.Key("height of the nail", zA + onA - onNail, 0.001, "The rise is the backsight minus the foresight. Add it to the height of A.")
    .Mistake(onA - onNail, "That is the rise. Add the height of A to it.")
    .Mistake(zA - onA + onNail, "That puts the nail below A. But its reading is the smaller one, so it is the higher point.")
    .Mistake(zA + onA, "That is the height of the line of sight. The nail lies below it, by its own reading.")
    .Mistake(zA + onA + onNail, "That is the height of A plus both readings. The foresight is subtracted.");
