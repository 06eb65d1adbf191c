namespace SammsCycle.Supply.Common;

/// <summary>
/// A later subsystem's look at a card before it is edited, for one whose work may be another centre's. It returns the
/// card that is still to be posted here, or null if it has dealt with it.
/// </summary>
internal delegate Card? CardDiversion(Centre centre, CardType type, Card card, bool isInternal);
