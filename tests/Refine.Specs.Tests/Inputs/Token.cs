namespace Refine.Specs.Tests.Inputs;

/// <summary>The argument for a parametric type parameter. No input is the default, so one in a result was made up.</summary>
public readonly record struct Token(int Id) : IComparable<Token>
{
    public int CompareTo(Token other) => Id.CompareTo(other.Id);
}
