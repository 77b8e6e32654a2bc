port: "443"
currancy: USD
