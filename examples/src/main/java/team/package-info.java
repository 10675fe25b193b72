/** A season project to copy and edit. {@link team.Main} says which program runs. */
@NullMarked
package team;

import org.jspecify.annotations.NullMarked;
