namespace Refine;

/// <summary>
/// Lets predicates call this method or property, which is checked to be pure and total. On a delegate parameter, requires a
/// pure function.
/// </summary>
/// <example><code><![CDATA[
/// [Reflect]
/// public static bool IsEven(int n) => n % 2 == 0;
///
/// [return: Refine("v * 2 == n")]
/// public static int Half([Refine("IsEven(v)")] int n) => n / 2;
/// ]]></code></example>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class ReflectAttribute : Attribute;
