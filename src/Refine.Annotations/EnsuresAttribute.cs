namespace Refine;

/// <summary>A postcondition: the member proves it when it returns, and callers may assume it.</summary>
/// <remarks>
/// <c>v</c> is the result and <c>old(e)</c> is the value of <c>e</c> on entry. <c>out</c> and <c>ref</c> parameters and the
/// object's members have their exit values. On a value of a delegate type it is a lambda over the delegate's arguments:
/// <c>x =&gt; v &gt;= x</c>.
/// </remarks>
/// <param name="predicate">A C# boolean expression that is true on return.</param>
/// <example><code><![CDATA[
/// [Ensures("a == old(b) && b == old(a)")]
/// public static void Swap(ref int a, ref int b) => (a, b) = (b, a);
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Constructor | AttributeTargets.Property | AttributeTargets.Parameter | AttributeTargets.ReturnValue | AttributeTargets.Field | AttributeTargets.Delegate | AttributeTargets.Class, AllowMultiple = true)]
public sealed class EnsuresAttribute(string predicate) : Attribute
{
    /// <summary>A C# boolean expression that is true on return.</summary>
    public string Predicate { get; } = predicate;
}
