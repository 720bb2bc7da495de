using Refine;

namespace Cases.Inference.InitPropertyInherits;

public interface IRule { [Positive] int Minimum { get; } }

public sealed class Rule : IRule
{
    public int Minimum { get; init; } = 1;
}

public static class Rules
{
    public static Rule Bad() => new() { Minimum = 0 }; //~ REF001|REF002
}
