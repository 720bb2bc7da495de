using Refine;

namespace Cases.Library.EnumIsDefined;

public enum Suit { Clubs, Diamonds, Hearts, Spades }

[Verify]
public static class Cards
{
    public static char Symbol(Suit suit) => Enum.IsDefined(suit) ? "CDHS"[(int)suit] : '?';

    public static void Print()
    {
        foreach (Suit suit in Enum.GetValues<Suit>()) Console.Write("CDHS"[(int)suit]);
    }
}
