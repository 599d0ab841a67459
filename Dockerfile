# Any image with Node.js 20.20 or later, npm, tar and a shell will do.
ARG BASE_IMAGE=node:26-slim

FROM ${BASE_IMAGE} AS build
WORKDIR /source
COPY package.json package-lock.json ./
# The native parts come prebuilt, so no package needs to run a script.
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
# Packing takes the files that package.json lists, as an installation does.
RUN npm run build \
  && npm pack --ignore-scripts --silent \
  && mkdir /app \
  && tar -xzf nilbot-*.tgz -C /app --strip-components=1 \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && mv node_modules /app/

FROM ${BASE_IMAGE}
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 NILBOT_DATA_DIR=/data
COPY --from=build /app /app
# Files that the settings name, such as secrets/app.pem, are mounted in /app/secrets.
RUN mkdir /app/secrets && mkdir -m 700 /data && chown 1000:1000 /data
WORKDIR /app
# By number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=5s --start-period=20s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1))"]
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
