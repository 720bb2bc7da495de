namespace Refine;

/// <summary>
/// Marks an abstract record as a data type whose only cases are the sealed records of its assembly that derive from it.
/// </summary>
/// <example><code><![CDATA[
/// [Algebraic] public abstract record Shape;
/// public sealed record Circle([Positive] int Radius) : Shape;
/// public sealed record Square([Positive] int Side) : Shape;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AlgebraicAttribute : Attribute;
