namespace Refine;

/// <summary>Constrains a method's predicate parameters. It is assumed inside the method and proved at each call.</summary>
/// <param name="predicate">A lambda with typed parameters that must be true for all their values.</param>
/// <example><code><![CDATA[
/// [Predicate("p(int x)"), Bound("(int x) => Implies(p(x), p(x + 1))")]
/// [return: Refine("p(v)")]
/// public static int Next([Refine("p(v)")] int x) => checked(x + 1);
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class BoundAttribute(string predicate) : Attribute
{
    /// <summary>A lambda with typed parameters that must be true for all their values.</summary>
    public string Predicate { get; } = predicate;
}
